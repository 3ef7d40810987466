import { Problem, formatCount } from '@crossbook/problems';
import type { Ruleset } from '@crossbook/rulebook';
import { CST, Composer, Document, Lexer, Parser, isCollection, visit } from 'yaml';
import { RULE_FILE_LIMITS } from './limits';

const { yamlLength, yamlDepth, yamlKeys, yamlAliases } = RULE_FILE_LIMITS;

const pastLimit = (what: string): Problem =>
  new Problem('too-large', `The YAML ${what}. Write it out plainly, or send JSON.`);
const tooManyAliases = (): Problem => pastLimit(`has aliases that repeat over ${yamlAliases} values`);

function keysIn(token: CST.Token | undefined): number {
  const isMap = token?.type === 'block-map' || (token?.type === 'flow-collection' && token.start.source === '{');
  return isMap ? token.items.length : 0;
}

/** Checks each limit as the text is parsed, so that the rest of a hostile file costs nothing. */
function* boundedTokens(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let aliases = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > yamlDepth) throw pastLimit(`is nested over ${yamlDepth} deep`);
    if (keysIn(parser.stack.at(-1)) > yamlKeys) throw pastLimit(`has a map of over ${yamlKeys} keys`);
    if (CST.tokenType(lexeme) === 'alias' && ++aliases > yamlAliases) throw tooManyAliases();
  }
  yield* parser.end();
}

export function readYaml(text: string): unknown {
  if (text.length > yamlLength) throw pastLimit(`is over ${formatCount(yamlLength)} characters long`);
  const [document, another] = new Composer({ logLevel: 'silent', merge: true }).compose(
    boundedTokens(text),
    true,
    text.length,
  );
  if (another) throw new Problem('unreadable-file', 'The YAML holds several documents. Send one ruleset at a time.');
  const [error] = document?.errors ?? [];
  if (error) {
    const line = text.slice(0, error.pos[0]).split('\n').length;
    throw new Problem('unreadable-file', `Line ${line} is not valid YAML: ${error.message.slice(0, 200)}.`);
  }
  try {
    return document?.toJS({ maxAliasCount: yamlAliases });
  } catch (fault) {
    const { message } = fault as Error;
    throw /excessive/i.test(message)
      ? tooManyAliases()
      : new Problem('unreadable-file', `The YAML is not valid: ${message.slice(0, 200)}.`);
  }
}

/** A cell a line, so that it can be read beside the notice. */
export function writeYaml(ruleset: Ruleset): string {
  // The older YAML would read a plain date, time or "ON" as something else.
  const document = new Document(ruleset, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  visit(document, (_, node) => {
    if (isCollection(node) && node.has('basis')) node.flow = true;
    if (isCollection(node) && node.has('codes')) (node.get('codes') as { flow?: boolean }).flow = true;
  });
  return document.toString({ lineWidth: 0, blockQuote: false, doubleQuotedAsJSON: true, singleQuote: false });
}
