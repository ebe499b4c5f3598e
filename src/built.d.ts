/** Text made by the build: wasm as base64, the worker's source, the word list, fonts. */
declare module '#built/*' {
  const text: string;
  export default text;
}
