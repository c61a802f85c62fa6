import { UNKNOWN_TEXT } from './markers';
import { type Filling, type LookUp, MAX_GROWTH, MAX_PLACEHOLDERS, type Step, type Substitution } from './substitution';

const NO_STEPS: readonly Step[] = [];
const STEPS_KEPT_OF_A_FAILURE = 20;

/** Karaf's last touch to a value. */
function finish(text: string): string {
  const unmarked = text.includes('$__') ? text.replaceAll('$__', '$') : text;
  return unmarked.includes('\\') ? unmarked.replace(/\\([\\{}])/g, '$1') : unmarked;
}

/** Where the name inside a placeholder ends and its `:-` or `:+` begins; -1 where it has neither. */
function operatorIndex(inside: string): number {
  const minus = inside.includes(':-') ? inside.lastIndexOf(':-') : -1;
  const plus = inside.includes(':+') ? inside.lastIndexOf(':+') : -1;
  return minus >= 0 && plus >= 0 ? Math.min(minus, plus) : Math.max(minus, plus);
}

function fill(name: string, operation: string, filling: Filling | undefined): Step {
  const found = filling?.kind;
  const isUnknown = filling?.text === null;
  if (!isUnknown && operation.startsWith(filling?.text ? ':+' : ':-'))
    return { name, found, filledBy: filling?.text ? 'alternative' : 'fallback', text: operation.slice(2), used: true };
  return { name, found, filledBy: filling ? 'content' : 'nothing', text: filling ? filling.text : '', used: true };
}

/** What stands inside a text that is one placeholder and nothing else, as nearly every shipped text is. */
function insideSolePlaceholder(text: string): string | undefined {
  const isSole =
    text.startsWith('${') && text.indexOf('}') === text.length - 1 && !text.includes('{', 2) && !text.includes('\\');
  return isSole ? text.slice(2, -1) : undefined;
}

/** Text that waits to be scanned. `name` is set where it is that name's content. */
interface Pending {
  text: string;
  index: number;
  name?: string;
  /** Where in the result it was spliced in. */
  offset: number;
}

const chainOf = (pending: readonly Pending[]) => pending.flatMap((piece) => piece.name ?? []);

/** Content that holds its own placeholder, and has brought itself in twice already, will do so for ever. */
function cycleThrough(name: string, offset: number, pending: readonly Pending[]): string[] | undefined {
  const holdsIt = (piece: Pending) => piece.name === name && piece.offset <= offset;
  const first = pending.findIndex(holdsIt);
  const latest = first < 0 ? first : pending.findLastIndex(holdsIt);
  return first < latest ? [...chainOf(pending.slice(latest)), name] : undefined;
}

/** Fills `${…}` placeholders with Karaf's result. Naming `ownKey` is a cycle, even where it would end. */
export function substitute(text: string, ownKey: string | undefined, lookUp: LookUp): Substitution {
  if (!text.includes('${')) return { value: finish(text), steps: NO_STEPS };
  const inside = insideSolePlaceholder(text);
  if (inside === undefined) return scan(text, ownKey, lookUp);
  const split = operatorIndex(inside);
  const sole = split < 0 ? inside : inside.slice(0, split);
  if (sole === ownKey) return scan(text, ownKey, lookUp);
  const filling = lookUp(sole);
  const step = fill(sole, inside.slice(sole.length), filling);
  if (step.text !== null && step.text.length <= MAX_GROWTH && !step.text.includes('${'))
    return { value: finish(step.text), steps: [step] };
  return scan(text, ownKey, (name) => (name === sole ? filling : lookUp(name)));
}

/**
 * Karaf splices and rescans from the start. As the text before a splice never changes, one pass with a stack of pending
 * text does the same, and can tell where a cycle runs.
 */
function scan(text: string, ownKey: string | undefined, lookUp: LookUp): Substitution {
  const steps: Step[] = [];
  const stepOffsets: number[] = [];
  const opened: { offset: number; firstStep: number }[] = [];
  const pending: Pending[] = [{ text, index: 0, offset: 0 }];
  const brace = /[{}]/g;
  let scanned = '';
  // Tracked apart from `scanned`, because indexing a string that is still being joined copies all of it.
  let previous: string | undefined;
  let growth = 0;
  let unknown: string | undefined;
  const fail = (failure: Substitution['failure']): Substitution => ({
    value: null,
    failure,
    steps: steps.slice(0, STEPS_KEPT_OF_A_FAILURE),
  });

  for (let piece = pending.at(-1); piece; piece = pending.at(-1)) {
    brace.lastIndex = piece.index;
    const stop = brace.test(piece.text) ? brace.lastIndex - 1 : piece.text.length;
    if (stop > piece.index) previous = piece.text[stop - 1];
    scanned += piece.text.slice(piece.index, stop);
    piece.index = stop + 1;
    const character = piece.text[stop];
    if (character === undefined) {
      pending.pop();
      continue;
    }

    const open = character === '}' && previous !== '\\' ? opened.pop() : undefined;
    if (!open) {
      if (character === '{' && previous === '$') opened.push({ offset: scanned.length - 1, firstStep: steps.length });
      scanned += character;
      previous = character;
      continue;
    }

    const inside = scanned.slice(open.offset + 2);
    const split = operatorIndex(inside);
    const name = split < 0 ? inside : inside.slice(0, split);
    if (name === ownKey) return fail({ id: 'cycle', path: [name, ...chainOf(pending), name] });

    const isComputedFromUnknown = unknown !== undefined && name.includes(UNKNOWN_TEXT);
    const filling: Filling | undefined = isComputedFromUnknown ? { kind: 'setting', text: null } : lookUp(name);
    const step = fill(name, split < 0 ? '' : inside.slice(split), filling);
    const isContent = step.filledBy === 'content';
    if (pending.length > 1) step.within = pending.findLast((outer) => outer.name !== undefined)?.name;
    if (isContent) unknown = filling?.unknown ?? unknown;
    const dropsOperand = split >= 0 && (isContent || step.filledBy === 'nothing');
    for (let inner = open.firstStep; inner < steps.length; inner += 1) {
      const innerStep = steps[inner];
      if (innerStep && dropsOperand && (stepOffsets[inner] ?? 0) > open.offset + 2 + split) innerStep.used = false;
      stepOffsets[inner] = open.offset;
    }
    steps.push(step);
    stepOffsets.push(open.offset);

    const replacement = step.text ?? UNKNOWN_TEXT;
    const path = isContent ? cycleThrough(name, open.offset, pending) : undefined;
    if (path) return fail({ id: 'cycle', path });
    if (isContent) growth += replacement.length;
    if (steps.length > MAX_PLACEHOLDERS || growth > MAX_GROWTH) return fail({ id: 'placeholder-growth' });
    scanned = scanned.slice(0, open.offset);
    previous = scanned.at(-1);
    pending.push({ text: replacement, index: 0, offset: open.offset, name: isContent ? name : undefined });
  }

  const value = finish(scanned);
  return unknown !== undefined && value.includes(UNKNOWN_TEXT) ? { value: null, unknown, steps } : { value, steps };
}
