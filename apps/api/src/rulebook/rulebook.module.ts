import { Global, Module } from '@nestjs/common';
import { LookupActivity } from './lookup-activity.service';
import { RevisionCache } from './revision-cache.service';
import { RevisionsController } from './revisions.controller';
import { RulebookResolver } from './rulebook-resolver.service';

@Global()
@Module({
  controllers: [RevisionsController],
  providers: [LookupActivity, RevisionCache, RulebookResolver],
  exports: [LookupActivity, RevisionCache, RulebookResolver],
})
export class RulebookModule {}
