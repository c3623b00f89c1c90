'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const test = require('node:test');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const SPECS = path.join(__dirname, '../../../specs');
const GRAMMAR = path.join(__dirname, '../syntaxes/vespec.tmLanguage.json');

const loading = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(fs.readFileSync(GRAMMAR, 'utf8'), GRAMMAR),
}).loadGrammar('source.vespec');

/** The tokens of each line with their innermost scope, and how many scopes are open at the end. */
async function colour(text) {
  const grammar = await loading;
  let stack = textmate.INITIAL;
  const lines = text.split('\n').map((line) => {
    const result = grammar.tokenizeLine(line, stack);
    stack = result.ruleStack;
    const tokens = result.tokens.map((token) => [line.slice(token.startIndex, token.endIndex), token.scopes.at(-1)]);
    return { line, tokens };
  });
  return { lines, depth: stack.depth };
}

function scopeOf(tokens, word) {
  return tokens.find(([text]) => text.trim() === word)?.[1] ?? 'none';
}

for (const name of fs.readdirSync(SPECS, { recursive: true }).filter((file) => file.endsWith('.vespec'))) {
  test(`colours the comments and rules of ${name}, and leaves nothing open`, async () => {
    const { lines, depth } = await colour(fs.readFileSync(path.join(SPECS, name), 'utf8'));
    assert.equal(depth, 1);
    for (const { line, tokens } of lines) {
      const rule = /^\s*(?:each|require) ([\w${}]+?)(?:[: ]|\{ |$)/.exec(line);
      if (line.trim().startsWith('//')) {
        assert.match(tokens.at(-1)[1], /^comment/, line);
      } else if (rule) {
        assert.match(scopeOf(tokens, rule[1]), /^entity.name.function/, line);
      }
    }
  });
}

for (const [text, word, scope] of [
  ['require R { Id: "A;"; }: when A then B within 200ms;', 'within', 'keyword.control.sentence'],
  ['require R: when A then B within 42.7 us;', '42.7 us', 'constant.numeric'],
  ['require R: always count(rose(A), 1s) < 3;', 'count', 'support.function'],
  ['for car in 1..6 { each R: Closed${car} }', '${car}', 'variable.parameter'],
  ['each R: A => <>[0s, 1s] B', '<>', 'keyword.operator.temporal'],
  ['Speed{ Type: UNSIGNED16; }', 'UNSIGNED16', 'support.type'],
  ['@violation{A | B}{ if (x) { print("}"); } } Events{', 'Events', 'storage.type.section'],
  ['Conditions{ always = within; }', 'within', 'none'],
]) {
  test(`in ${text} the word ${word} is ${scope}`, async () => {
    const { lines } = await colour(text);
    assert.equal(scopeOf(lines[0].tokens, word).replace(/\.vespec$/, '').replace(/^source$/, 'none'), scope);
  });
}
