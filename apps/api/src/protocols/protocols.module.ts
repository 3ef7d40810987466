import { Module } from '@nestjs/common';
import { AuthModule } from '../auth/auth.module';
import { LookupShortcut } from './lookup-shortcut';
import { ProtocolsController } from './protocols.controller';

@Module({ imports: [AuthModule], controllers: [ProtocolsController], providers: [LookupShortcut] })
export class ProtocolsModule {}
