import type { Actor } from '@crossbook/access';
import { AnswerDto, LookupBatchDto, LookupBatchRequest, LookupQuery, LookupRequest } from '@crossbook/contract';
import { lookUp } from '@crossbook/rulebook';
import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow, CurrentActor } from '../auth/auth.decorators';
import { now } from '../clock';
import { Operation } from '../http/operation';
import { answerBatch } from '../rulebook/batch';
import { RulebookResolver } from '../rulebook/rulebook-resolver.service';
import { answerJson } from './answer-json';

@ApiTags('Protocols')
@Controller('v1/protocols')
export class ProtocolsController {
  constructor(private readonly rulebooks: RulebookResolver) {}

  @Get()
  @Allow('rules:read')
  @Operation({ summary: 'What applies to a product at a time', returns: AnswerDto })
  async lookUp(@Query() query: LookupQuery, @CurrentActor() actor?: Actor): Promise<AnswerDto> {
    return lookUp(await this.rulebooks.choose(query, actor), query, now);
  }

  @Post()
  @Allow('rules:read')
  @Operation({
    summary: 'The same, for a strategy given by its legs or a what-if with changes',
    returns: AnswerDto,
    examples: [
      LookupRequest,
      {
        'A covered option': { legs: ['OZNZ6 C1120', 'ZNZ6'], date: '2016-06-06' },
        'What if FX options had 35%': {
          product: 'EUU',
          changes: [{ productClass: 'fx', type: 'option', protocol: 'C', set: { percent: 35 } }],
        },
      },
    ],
  })
  lookUpWithBody(@Body() request: LookupRequest, @CurrentActor() actor?: Actor): Promise<AnswerDto> {
    return this.lookUp(request, actor);
  }

  @Post('batch')
  @Allow('rules:read')
  @Operation({
    summary: 'Up to 10,000 lookups, answered in order from one revision',
    returns: LookupBatchDto,
    examples: [
      LookupBatchRequest,
      { 'Two lookups': { queries: [{ product: 'ESZ6' }, { product: 'OZC', at: '2016-07-12T02:00:00-05:00' }] } },
    ],
  })
  batch(
    @Body() { queries, ...choice }: LookupBatchRequest,
    @Res() reply: FastifyReply,
    @CurrentActor() actor?: Actor,
  ): Promise<void> {
    return answerBatch(reply, this.rulebooks, {
      ...choice,
      items: queries,
      dto: LookupRequest,
      actor,
      answer: (rulebook, query, clock) => answerJson(lookUp(rulebook, query, clock)),
    });
  }
}
