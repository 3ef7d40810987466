import { readInstant } from '@crossbook/calendar';
import type { RevisionQuery } from '@crossbook/contract';
import { Problem, invalid } from '@crossbook/problems';
import { draftIdOf, type Rulebook } from '@crossbook/rulebook';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../auth/permissions';
import { Revisions } from './revisions';

export interface RulebookChoice extends RevisionQuery {
  against?: string;
}

/** Whether a request asks for anything but the latest published rulebook. */
export function choosesRulebook({ revision, knownAt, against }: RulebookChoice): boolean {
  return revision !== undefined || knownAt !== undefined || draftIdOf(against) !== undefined;
}

/** Picks the rulebook that a request's `revision`, `knownAt` or `against=draft:<id>` names. */
@Injectable()
export class Rulebooks {
  constructor(private readonly revisions: Revisions) {}

  async choose(choice: RulebookChoice, actor?: Actor): Promise<Rulebook> {
    const revision = this.revisionNamed(choice);
    if (draftIdOf(choice.against) !== undefined && !actor) {
      throw new Problem('unauthenticated', 'Drafts are private. Sign in, or send an API key.', { field: 'against' });
    }
    return revision === undefined ? this.revisions.latest : this.revisions.numbered(revision);
  }

  revisionNamed({ revision, knownAt }: RevisionQuery): number | undefined {
    if (knownAt === undefined) return revision;
    if (revision !== undefined) throw invalid('revision', 'cannot be combined with knownAt. Give one of them.');
    return this.revisions.numberAt(readInstant(knownAt, 'knownAt'));
  }
}
