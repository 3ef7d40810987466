import type { Actor } from '@crossbook/access';
import { check } from '@crossbook/conduct';
import { CheckBatchDto, CheckBatchRequest, CheckRequest, CheckResultDto } from '@crossbook/contract';
import { Body, Controller, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow, CurrentActor } from '../auth/auth.decorators';
import { now } from '../clock';
import { toByteString } from '../http/byte-string';
import { Operation } from '../http/operation';
import { answerBatch } from '../rulebook/batch';
import { RulebookResolver } from '../rulebook/rulebook-resolver.service';

const RFQ = { type: 'rfq', at: '2016-07-12T14:00:00Z' } as const;
const EXAMPLES: Record<string, CheckRequest> = {
  'An R-Cross one nanosecond early': {
    product: 'LO',
    protocol: 'R',
    events: [RFQ, { type: 'rfc', at: '2016-07-12T14:00:14.999999999Z' }],
  },
  'When may I send the RFC?': { product: 'LO', protocol: 'R', consent: true, events: [RFQ] },
};

@ApiTags('Checks')
@Controller('v1/checks')
export class ChecksController {
  constructor(private readonly rulebooks: RulebookResolver) {}

  @Post()
  @Allow('rules:read')
  @Operation({
    summary: 'Whether a cross was entered lawfully, or when its next message may go',
    returns: CheckResultDto,
    examples: [CheckRequest, EXAMPLES],
  })
  async check(@Body() request: CheckRequest, @CurrentActor() actor?: Actor): Promise<CheckResultDto> {
    return check(await this.rulebooks.choose(request, actor), request, now);
  }

  @Post('batch')
  @Allow('rules:read')
  @Operation({
    summary: 'Up to 10,000 checks, answered in order from one revision',
    returns: CheckBatchDto,
    examples: [CheckBatchRequest, { 'Two checks': { checks: Object.values(EXAMPLES) } }],
  })
  batch(
    @Body() { checks, ...choice }: CheckBatchRequest,
    @Res() reply: FastifyReply,
    @CurrentActor() actor?: Actor,
  ): Promise<void> {
    return answerBatch(reply, this.rulebooks, {
      ...choice,
      items: checks,
      dto: CheckRequest,
      actor,
      answer: (...question) => toByteString(JSON.stringify(check(...question))),
    });
  }
}
