/** A problem that the person who starts the demo can mend. It is printed without a stack. */
export class SetupError extends Error {
  name = 'SetupError';
}

/** Thrown by a route to answer with an error status. */
export class Refusal extends Error {
  name = 'Refusal';

  constructor(status, message) {
    super(message);
    this.status = status;
  }
}
