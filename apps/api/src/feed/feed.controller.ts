import { conformanceLines } from '@crossbook/conformance';
import {
  Optional,
  RevisionQuery,
  RulebookDto,
  RulebookQuery,
  UpcomingDto,
  integer,
  validateText,
} from '@crossbook/contract';
import { Controller, Get, Header, Query, Res } from '@nestjs/common';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Readable } from 'node:stream';
import { Allow } from '../auth/auth.decorators';
import { now } from '../clock';
import { Conditional, SIGNATURE_NOTE } from '../http/download';
import { Operation } from '../http/operation';
import { MIB } from '../http/limits';
import { timeSlicedChunks } from '../http/time-slices';
import { RulebookResolver } from '../rulebook/rulebook-resolver.service';
import { ChangeFeedService } from './change-feed.service';
import { RulebookDownloadsService } from './rulebook-downloads.service';
import { upcomingChanges } from './upcoming';

/** Memory reserved for each conformance download, which keeps its revision alive even after cache eviction. */
const CONFORMANCE_BYTES = 4 * MIB;

class ChangesQuery {
  @Optional(integer(), 'As the Last-Event-ID header, which comes first.') after?: number;
  @Optional(integer(1, 2), 'The format of the download that each contentHash is for. Default: 1.') format?: number;
}

class ChangesHeaders {
  @Optional(integer()) 'Last-Event-ID'?: number;
}

@ApiTags('Offline use')
@Controller('v1')
export class FeedController {
  constructor(
    private readonly rulebooks: RulebookResolver,
    private readonly downloads: RulebookDownloadsService,
    private readonly feed: ChangeFeedService,
  ) {}

  @Get('rulebook')
  @Allow('rules:read')
  @Operation({
    summary: 'A whole revision: everything needed to answer offline',
    description: SIGNATURE_NOTE,
    returns: RulebookDto,
  })
  @Conditional()
  async rulebook(@Query() query: RulebookQuery, @Res() reply: FastifyReply): Promise<void> {
    await this.downloads.send(await this.rulebooks.choose(query), query.format ?? 1, reply);
  }

  @Get('changes')
  @Allow('rules:read')
  @Operation({
    summary: 'Server-sent events of new revisions',
    description:
      'Each event is named `revision`, has the revision as its id, and holds `{ revision, publishedAt, reason, contentHash }`. ' +
      'The stream begins with every revision after Last-Event-ID, or else with the latest.',
    files: ['text/event-stream'],
  })
  @ApiHeader({ name: 'Last-Event-ID', required: false, description: 'The last revision you heard of.' })
  changes(@Query() { after, format = 1 }: ChangesQuery, @Res() reply: FastifyReply): void {
    const headers = validateText(ChangesHeaders, {
      'Last-Event-ID': reply.request.headers['last-event-id'] || undefined,
    });
    this.feed.open(reply, format, headers['Last-Event-ID'] ?? after);
  }

  @Get('changes/upcoming')
  @Allow('rules:read')
  @Operation({ summary: 'Published rulesets and amendments that are not yet in force', returns: UpcomingDto })
  async upcoming(@Query() query: RevisionQuery): Promise<UpcomingDto> {
    return upcomingChanges(await this.rulebooks.choose(query), now());
  }

  @Get('conformance')
  @Allow('rules:read')
  @Header('content-type', 'application/x-ndjson')
  @Operation({
    summary: "A revision's dated questions and answers, to test another implementation",
    files: ['application/x-ndjson'],
  })
  async conformance(@Query() query: RevisionQuery, @Res({ passthrough: true }) reply: FastifyReply): Promise<Readable> {
    await reply.server.requestMemory.holdUntilAnswered(reply, CONFORMANCE_BYTES);
    const lines = conformanceLines(await this.rulebooks.choose(query));
    return Readable.from(timeSlicedChunks(lines), { objectMode: false });
  }
}
