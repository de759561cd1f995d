import { UserError } from "../../errors.js";

/** One request failed: a refusal, a cut-off or invalid reply, a time-out. Others may still succeed. */
export class RequestFailed extends UserError {}

/** The endpoint turned the request down as malformed. It may take the same question in another form. */
export class RequestRejected extends RequestFailed {}

/** No further request can succeed until the user acts: a wrong key, an exhausted quota, an unknown model. */
export class EndpointUnusable extends UserError {}

/** The endpoint has not answered once in this run. */
export class EndpointDown extends EndpointUnusable {}

export class RequestCapReached extends UserError {}
