import { check } from '@crossbook/conduct';
import { CheckRequest, LookupQuery, MatchRequest, validate, validateText } from '@crossbook/contract';
import { match } from '@crossbook/matching';
import { lookUp, type Rulebook } from '@crossbook/rulebook';
import type { FastifyReply } from 'fastify';
import { ChecksController } from '../checks/checks.controller';
import { now } from '../clock';
import { sendJsonBytes, type ByteString } from '../http/byte-string';
import { JSON_TYPE } from '../http/download';
import { MatchController } from '../match/match.controller';
import { answerJson } from '../protocols/answer-json';
import { ProtocolsController } from '../protocols/protocols.controller';
import type { RulebookChoice } from '../rulebook/rulebook-resolver.service';

export interface Shortcut<Question extends RulebookChoice = RulebookChoice, Json extends string = string> {
  /** The controller's method, which declares the permission. */
  method: object;
  validate(queryOrBody: unknown): Question;
  answer(rulebook: Rulebook, question: Question): Json;
  send(reply: FastifyReply, json: Json): void;
}

const sendJson = (reply: FastifyReply, json: string): void => void reply.header('content-type', JSON_TYPE).send(json);

const lookups: Shortcut<LookupQuery, ByteString> = {
  method: ProtocolsController.prototype.lookUp,
  validate: (query) => validateText(LookupQuery, query as Record<string, unknown>),
  answer: (rulebook, question) => answerJson(lookUp(rulebook, question, now)),
  send: sendJsonBytes,
};

const checks: Shortcut<CheckRequest> = {
  method: ChecksController.prototype.check,
  validate: (body) => validate(CheckRequest, body),
  answer: (rulebook, question) => JSON.stringify(check(rulebook, question, now)),
  send: sendJson,
};

const matches: Shortcut<MatchRequest> = {
  method: MatchController.prototype.match,
  validate: (body) => validate(MatchRequest, body),
  answer: (rulebook, question) => JSON.stringify(match(rulebook, question, now)),
  send: sendJson,
};

/** The routes that an order gateway calls for each order. */
export const SHORTCUTS: Record<string, Shortcut | undefined> = {
  'GET /v1/protocols': lookups,
  'POST /v1/checks': checks,
  'POST /v1/match': matches,
};
