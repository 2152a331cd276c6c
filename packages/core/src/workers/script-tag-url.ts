/** Stands in for `import.meta.url` in the script-tag builds. It is known only while they load. */
export const scriptTagUrl = (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;
