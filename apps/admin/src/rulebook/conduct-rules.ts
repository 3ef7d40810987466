import type { ConductRuleName } from '@crossbook/rulebook';

export const CONDUCT_RULE_WORDS: Record<ConductRuleName, string> = {
  consent: 'The customer consents beforehand',
  disclosure: 'No details are told to a non-party',
  'order-on-information': 'No party trades on what it learned',
  'order-on-pending-cross': 'Nobody trades on a pending C-Cross',
  'pit-ban': 'No pre-execution communication in the pit',
  'same-session': 'The RFQ and the cross share a session',
  'initiator-first': "The initiator's order goes first",
  'time-in-force': 'An A-Cross is day limit, then fill-and-kill',
  immediacy: "Longest gap between an A-Cross's orders",
  'hedge-same-instrument': 'No hedge in the same instrument',
  'hedge-by-intermediary': 'No early hedge by an intermediary',
  'exposure-futures': 'Least exposure of a futures order',
  'exposure-options': 'Least exposure of an options order',
  'active-rfq': 'How long an RFQ stays active',
  'solicitation-terms': 'A solicitation tells only the displayed terms',
  'block-exemption': 'Block trades are exempt',
  'efrp-exemption': 'EFRPs are exempt',
  'lox-exemption': 'LOX orders are exempt',
};
