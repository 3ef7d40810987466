import type { LoggerService } from '@nestjs/common';
import { pino, stdTimeFunctions, type Logger } from 'pino';
import type { Settings } from './settings';

export type { Logger };

/** The injection token of the `Logger`. */
export const LOGGER = Symbol('logger');

export function createLogger(settings: Settings): Logger {
  return pino({
    level: settings.CROSSBOOK_LOG_LEVEL,
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
  });
}

/** Nest's own messages. Its start-up chatter is of use only in debugging. */
export function nestLogger(logger: Logger): LoggerService {
  return {
    log: (message: unknown) => logger.debug(message),
    warn: (message: unknown) => logger.warn(message),
    error: (message: unknown) => logger.error(message),
  };
}
