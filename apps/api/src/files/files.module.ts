import { Module } from '@nestjs/common';
import { DraftsModule } from '../drafts/drafts.module';
import { UploadsModule } from '../uploads/uploads.module';
import { ExportsController } from './exports.controller';
import { Imports } from './imports';
import { ImportsController } from './imports.controller';

@Module({
  imports: [DraftsModule, UploadsModule],
  controllers: [ExportsController, ImportsController],
  providers: [Imports],
})
export class FilesModule {}
