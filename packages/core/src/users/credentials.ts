/** Request headers that say who is asking. */
export const CREDENTIAL_HEADER = /^(authorization|cookie)$|(^|-)(auth|token|api-?key|session(-?id)?)$/;
