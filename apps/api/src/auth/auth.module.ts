import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { Access } from './access';
import { AccessGuard } from './access.guard';
import { Credentials } from './credentials';
import { Keys } from './keys';
import { KeysController } from './keys.controller';
import { Sessions } from './sessions';
import { SessionsController } from './sessions.controller';
import { SetUp } from './set-up';
import { SetUpNotice } from './set-up-notice';
import { Users } from './users';
import { UsersController } from './users.controller';

@Module({
  controllers: [SessionsController, UsersController, KeysController],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    Access,
    Credentials,
    Keys,
    Sessions,
    SetUp,
    SetUpNotice,
    Users,
  ],
  exports: [Access],
})
export class AuthModule {}
