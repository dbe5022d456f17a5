export interface Reporter {
  say(text: string): void;
  /** Begins a stage, and gives what hears how much of it is done, from 0 to 1. */
  stage(title: string): (share: number) => void;
}

/** In a log, where a line cannot be rewritten, there is one for each tenth, or for each so many seconds. */
const LOG_EVERY_MS = 10_000;

export function reporterOn(stream: NodeJS.WriteStream): Reporter {
  let isMidLine = false;
  function write(text: string, isFinal: boolean): void {
    stream.write(`${isMidLine ? '\r\u001b[K' : ''}${text}${isFinal ? '\n' : ''}`);
    isMidLine = !isFinal;
  }
  return {
    say: (text: string) => write(text, true),
    stage(title: string): (share: number) => void {
      let last = { percent: -100, at: 0 };
      function show(share: number): void {
        const percent = Math.floor(share * 100);
        const isDue = percent === 100 || percent >= last.percent + 10 || Date.now() > last.at + LOG_EVERY_MS;
        if (percent === last.percent || !(stream.isTTY || isDue)) return;
        last = { percent, at: Date.now() };
        write(`${title}: ${percent}%`, !stream.isTTY || percent === 100);
      }
      show(0);
      return show;
    },
  };
}

export function sizeInWords(bytes: number): string {
  const [unit, size] = bytes >= 1e9 ? ['GB', 1e9] : bytes >= 1e6 ? ['MB', 1e6] : ['kB', 1e3];
  return `${(bytes / size).toFixed(1)} ${unit}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-GB')} ${noun}${count === 1 ? '' : 's'}`;
}
