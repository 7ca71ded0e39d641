const VIBRATIONS = new Map([
  ['light', [10]],
  ['medium', [25]],
  ['success', [15, 60, 25]],
  ['warning', [30, 80, 30]],
  ['error', [30, 50, 30, 50, 30]],
]);

let audio: AudioContext | undefined;

/** The system sounds cannot be shipped, so each name gets a short tone with a pitch derived from it. */
export function play(sound: string | undefined, haptic: string | undefined): void {
  // Browsers refuse both until the user has touched the page. Older ones have no way to ask.
  if ('userActivation' in navigator && !navigator.userActivation.hasBeenActive) return;
  const vibration = sound === 'vibrate' ? [200] : VIBRATIONS.get(haptic ?? '');
  if (vibration && 'vibrate' in navigator) navigator.vibrate(vibration);
  if (sound === undefined || sound === 'vibrate') return;

  audio ??= new AudioContext();
  const semitones = Array.from(sound).reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % 12;
  const tone = new OscillatorNode(audio, { frequency: 660 * 2 ** (semitones / 12) });
  const volume = new GainNode(audio, { gain: 0.12 });
  volume.gain.setTargetAtTime(0, audio.currentTime, 0.05);
  tone.connect(volume).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.3);
}

/** Opens the file picker, and adds what was chosen to `picked`. Resolves to the new sources. */
export function pickMedia(picked: Map<string, string>, limit: number, kinds: readonly string[]): Promise<string[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = limit !== 1;
  input.accept = kinds.map((kind) => `${kind}/*`).join();

  const keep = (file: File): string => {
    const source = `file:///picked/${picked.size + 1}/${file.name}`;
    picked.set(source, URL.createObjectURL(file));
    return source;
  };
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])].slice(0, limit || undefined).map(keep)));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}
