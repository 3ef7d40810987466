import { Problem } from '@crossbook/problems';
import { RULE_FILE_LIMITS } from './limits';

const { depth, keys } = RULE_FILE_LIMITS;

/** Checks the size limits on the raw text, which is far cheaper than parsing a huge document and then refusing it. */
function requirePlainShape(text: string): void {
  const keysByLevel: number[] = [];
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') keysByLevel.push(0);
    else if (character === '}' || character === ']') keysByLevel.pop();
    else if (character === ':') keysByLevel.push((keysByLevel.pop() ?? 0) + 1);
    if (keysByLevel.length > depth || (keysByLevel.at(-1) ?? 0) > keys) {
      const most = `nested over ${depth} deep, or has an object of over ${keys} keys`;
      throw new Problem('too-large', `The JSON is ${most}. Start from an export.`);
    }
  }
}

export function readJson(text: string): unknown {
  requirePlainShape(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Problem('unreadable-file', `The file is not valid JSON: ${(error as Error).message}.`);
  }
}
