/** The channel between a script and the Rust code that started it. */
interface Dioxus {
  recv<T>(): Promise<T>;
  send(message: unknown): void;
}
