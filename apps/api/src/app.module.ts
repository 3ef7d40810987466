import { Database } from '@crossbook/store';
import { Module, type DynamicModule } from '@nestjs/common';
import { AdminUiModule } from './admin-ui/admin-ui.module';
import { AuditModule } from './audit/audit.module';
import { AuthModule } from './auth/auth.module';
import { ChecksController } from './checks/checks.controller';
import { DraftsModule } from './drafts/drafts.module';
import { FeedModule } from './feed/feed.module';
import { FilesModule } from './files/files.module';
import { LOGGER, type Logger } from './logging';
import { MatchController } from './match/match.controller';
import { OperationsModule } from './operations/operations.module';
import { ProductsController } from './products/products.controller';
import { ProtocolsModule } from './protocols/protocols.module';
import { ReplaysModule } from './replays/replays.module';
import { RulebookModule } from './rulebook/rulebook.module';
import { RulesetsController } from './rulesets/rulesets.controller';
import { Settings } from './settings';

/** What exists before Nest does, and any provider may inject. */
export interface Resources {
  settings: Settings;
  logger: Logger;
  database: Database;
}

@Module({
  imports: [
    OperationsModule,
    AuthModule,
    ProtocolsModule,
    FeedModule,
    RulebookModule,
    DraftsModule,
    FilesModule,
    AuditModule,
    ReplaysModule,
    AdminUiModule,
  ],
  controllers: [MatchController, ChecksController, RulesetsController, ProductsController],
})
export class AppModule {
  static using({ settings, logger, database }: Resources): DynamicModule {
    const providers = [
      { provide: Settings, useValue: settings },
      { provide: LOGGER, useValue: logger },
      { provide: Database, useValue: database },
    ];
    return { module: AppModule, global: true, providers, exports: providers };
  }
}
