import { Module } from '@nestjs/common';
import { UploadsModule } from '../uploads/uploads.module';
import { ReplayIntake } from './replay-intake';
import { ReplayResults } from './replay-results';
import { Replays } from './replays';
import { ReplaysController } from './replays.controller';
import { WorkerProcesses } from './worker-processes';

@Module({
  imports: [UploadsModule],
  controllers: [ReplaysController],
  providers: [ReplayIntake, ReplayResults, Replays, WorkerProcesses],
})
export class ReplaysModule {}
