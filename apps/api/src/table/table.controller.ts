import { FlatTableDto, TableQuery } from '@crossbook/contract';
import { tableDate } from '@crossbook/rulebook';
import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow } from '../auth/auth.decorators';
import { now } from '../clock';
import { Conditional, SIGNATURE_NOTE } from '../http/download';
import { Operation } from '../http/operation';
import { RulebookResolver } from '../rulebook/rulebook-resolver.service';
import { TableDownloadsService } from './table-downloads.service';

/** The JSON size of a row, rounded up. Memory is reserved since a response keeps its table alive after eviction. */
const ROW_BYTES = 1024;

@ApiTags('Offline use')
@Controller('v1/table')
export class TableController {
  constructor(
    private readonly rulebooks: RulebookResolver,
    private readonly downloads: TableDownloadsService,
  ) {}

  @Get()
  @Allow('rules:read')
  @Operation({
    summary: "Every product's answer on a date, one flat row each",
    description: `As CSV, a list has spaces between its items, and null is an empty cell. ${SIGNATURE_NOTE}`,
    returns: FlatTableDto,
    files: ['text/csv'],
  })
  @Conditional()
  async table(@Query() query: TableQuery, @Res() reply: FastifyReply): Promise<void> {
    const rulebook = await this.rulebooks.choose(query);
    const tradeDate = tableDate(rulebook, query.date, now);
    await reply.server.requestMemory.holdUntilAnswered(reply, ROW_BYTES * rulebook.data.products.length);
    await (await this.downloads.get(rulebook, tradeDate, query.format ?? 'json')).send(reply);
  }
}
