/** The channel between a script and the Rust code that started it. */
interface Dioxus {
  recv<T>(): Promise<T>;
  send(message: unknown): void;
}

/** From place.js, which Rust puts before the scripts that use it. */
declare function place(popup: HTMLElement, anchor: Element): void;

/** From long-press.js, likewise. */
declare function watchLongPress(control: HTMLElement, signal: AbortSignal): void;

/** From list-widths.js, likewise. */
declare function contentWidth(grid: HTMLElement, header: Element): number;

/** From drag.js, likewise. */
declare function followDrag(
  box: HTMLElement,
  down: PointerEvent,
  stopped: AbortSignal,
  steps: { top: () => number; lift: () => void; over: (x: number, y: number) => void; end: (isDropped: boolean) => void },
): void;
