import { Module } from '@nestjs/common';
import { DraftReader } from './draft-reader';
import { Drafts } from './drafts';
import { DraftsController } from './drafts.controller';
import { Reviews } from './reviews';
import { ReviewsController } from './reviews.controller';

@Module({
  controllers: [DraftsController, ReviewsController],
  providers: [DraftReader, Drafts, Reviews],
  exports: [DraftReader, Drafts],
})
export class DraftsModule {}
