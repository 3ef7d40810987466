import { Database } from '@crossbook/store';
import { Module, type DynamicModule } from '@nestjs/common';
import { AuthModule } from './auth/auth.module';
import { ChecksController } from './checks/checks.controller';
import { HealthController } from './health/health.controller';
import { LOGGER, type Logger } from './logging';
import { MatchController } from './match/match.controller';
import { ProductsController } from './products/products.controller';
import { ProtocolsController } from './protocols/protocols.controller';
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
  imports: [AuthModule, RulebookModule],
  controllers: [
    ProtocolsController,
    MatchController,
    ChecksController,
    RulesetsController,
    ProductsController,
    HealthController,
  ],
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
