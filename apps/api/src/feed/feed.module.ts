import { Module } from '@nestjs/common';
import { AuthModule } from '../auth/auth.module';
import { ChangeFeed } from './change-feed';
import { FeedController } from './feed.controller';
import { RulebookDownloads } from './rulebook-downloads';

@Module({ imports: [AuthModule], controllers: [FeedController], providers: [ChangeFeed, RulebookDownloads] })
export class FeedModule {}
