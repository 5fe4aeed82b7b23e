// Texts that a mapping's regular expressions accept.
import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { remember } from '../memo.js';

const CHARACTERS = [...'a1A -./:_,;|>=(T'];

const characterOf = remember((set) => CHARACTERS.find((character) => new RegExp(set).test(character)) ?? set.charAt(1));

/** An open-ended run, such as `.+` or `\S*`, or a group, which the value can stand in for. */
const isSlot = (node: AST.Node): boolean =>
  node.type === 'CapturingGroup' ||
  (node.type === 'Quantifier' && node.max === Infinity && /^Character(Set|Class)$/.test(node.element.type));

function spell(node: AST.Node, visit: (slot: AST.Node) => string | undefined): string {
  const standIn = isSlot(node) ? visit(node) : undefined;
  if (standIn !== undefined) return standIn;
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return spell(node.alternatives[0] as AST.Node, visit);
    case 'Alternative':
      return node.elements.map((element) => spell(element, visit)).join('');
    case 'Quantifier':
      return spell(node.element, visit).repeat(node.min || Number(node.element.type === 'CapturingGroup'));
    case 'Character':
      return String.fromCodePoint(node.value);
    case 'CharacterSet':
    case 'CharacterClass':
      return characterOf(node.raw);
    default:
      return '';
  }
}

const parse = remember((source) => new RegExpParser().parsePattern(source));

/** A short text that the pattern is likely to match. */
export function sampleOf(pattern: RegExp): string {
  return spell(parse(pattern.source), () => undefined).trim();
}

/** Texts that match the pattern and hold the value, the plainest first. */
export function samplesAround(pattern: RegExp, value: string): string[] {
  const tree = parse(pattern.source);
  const slots: AST.Node[] = [];
  const plain = spell(tree, (slot) => void slots.push(slot));
  const filled = slots.map((chosen) => spell(tree, (slot) => (slot === chosen ? value : undefined)));
  const texts = [value, ...filled, plain + value, `${plain} ${value}`, `${value} ${plain}`, value + plain];
  return texts.map((text) => text.trim()).filter((text) => text.includes(value) && pattern.test(text));
}
