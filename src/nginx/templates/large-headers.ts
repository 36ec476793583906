/**
 * nginx answers 502 when an app's headers outgrow one memory page, as preload links and sessions in cookies do.
 * All four sizes are set, because nginx refuses a mix with those of the host's http block that does not add up.
 */
export function roomForHeaders(module: 'fastcgi' | 'proxy'): string {
  return `
    ${module}_buffer_size 128k;
    ${module}_buffers 32 16k;
    ${module}_busy_buffers_size 256k;
    ${module}_temp_file_write_size 256k;`
}
