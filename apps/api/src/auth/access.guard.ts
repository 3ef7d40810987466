import { Problem } from '@crossbook/problems';
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { createHash, timingSafeEqual } from 'node:crypto';
import { Settings } from '../settings';
import { PERMISSIONS, PERMISSION_KEY, type Permission } from './permissions';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly settings: Settings,
  ) {}

  canActivate(context: ExecutionContext): boolean {
    const permission = this.reflector.get<Permission | 'anyone' | undefined>(PERMISSION_KEY, context.getHandler());
    if (!permission) throw new Problem('forbidden', 'This route declares no permission, so nobody may use it.');
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const token = this.settings.CROSSBOOK_ADMIN_TOKEN;
    if (token && timingSafeEqual(digest(request.headers.authorization ?? ''), digest(`Bearer ${token}`))) {
      request.actor = { name: 'admin token', permissions: new Set(PERMISSIONS) };
    }
    if (permission === 'anyone' || permission === 'rules:read' || request.actor) return true;
    throw new Problem('unauthenticated', 'Send an API key as Authorization: Bearer <key>.');
  }
}
