/** Text made by the build: the kernels, the worker's source, the word list, fonts. */
declare module '#built/*' {
  const text: string;
  export default text;
}

/** What a new worker is sent: the kernels by name. Its own fingerprint must equal this one. */
declare module '#built/worker-setup' {
  export const fingerprint: string;
  export const kernels: Readonly<Record<string, string>>;
}
