/** Past the core's limit, so that it refuses a large file without being sent all of it. */
const MOST_BYTES = 11_000_000;

/** @type {(blob: Blob) => Promise<string>} */
export const dataUrl = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

/**
 * A file as the core takes it, or null if the browser cannot read it.
 * @param {Blob} blob
 */
export const base64 = (blob) =>
  dataUrl(blob.slice(0, MOST_BYTES)).then(
    (url) => url.split(",")[1] ?? "",
    () => null,
  );
