import type { FlowStep, StepTarget } from './steps';

export const quoted = (text: string): string => `“${text}”`;

export function describeTarget({ node, nth, control }: StepTarget): string {
  const layer = node !== undefined && nth !== undefined ? `${node} no. ${nth}` : node;
  const part = typeof control === 'number' ? `control ${control}` : control && quoted(control);
  return [part, layer].filter(Boolean).join(' in ') || 'the screen';
}

export function describeCall(call: { dependency: string; operation?: string; target?: string }): string {
  return [call.dependency, call.operation, call.target].filter(Boolean).join(' ');
}

function directionOf(x: number, y: number): string {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 'right' : 'left';
  return y > 0 ? 'down' : 'up';
}

export function describeStep(step: FlowStep): string {
  switch (step.do) {
    case 'tap':
      return `Tap ${describeTarget(step)}${step.times === undefined ? '' : ` ${step.times} times`}`;
    case 'hold':
      return `Press and hold ${describeTarget(step)}`;
    case 'type':
      return `Enter ${quoted(step.text)} in ${describeTarget(step)}`;
    case 'key':
      return `Press ${step.key} in ${describeTarget(step)}`;
    case 'swipe':
      return `Swipe ${describeTarget(step)} ${directionOf(step.x, step.y)}`;
    case 'scroll':
      return `Scroll ${describeTarget(step)} to ${Math.round(100 * Math.max(step.x, step.y))}%`;
    case 'wait':
      return step.seconds === undefined ? 'Wait until the screen is still' : `Wait ${step.seconds} s`;
    case 'go':
      return `Go to ${step.address}`;
    case 'event':
      return `Send the event ${step.name}`;
    case 'check-text': {
      const verb = step.not ? 'does not show' : 'shows';
      return `Check that ${describeTarget(step)} ${verb}${step.text === undefined ? '' : ` ${quoted(step.text)}`}`;
    }
    case 'check-state':
      return `Check that ${step.key} is ${JSON.stringify(step.value)}`;
    case 'check-request':
      return `Check that ${describeCall(step)} was requested`;
  }
}
