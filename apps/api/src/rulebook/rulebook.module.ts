import { Global, Module } from '@nestjs/common';
import { Revisions } from './revisions';
import { RevisionsController } from './revisions.controller';
import { Rulebooks } from './rulebooks';

@Global()
@Module({ controllers: [RevisionsController], providers: [Revisions, Rulebooks], exports: [Revisions, Rulebooks] })
export class RulebookModule {}
