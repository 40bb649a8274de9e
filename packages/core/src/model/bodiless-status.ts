/** Whether a response with this status never has a body: 204, 205 and 304. */
export function isBodilessStatus(status: number): boolean {
  return status === 204 || status === 205 || status === 304;
}
