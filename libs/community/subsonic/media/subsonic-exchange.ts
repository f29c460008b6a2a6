import type { Request, Response } from 'express';
import type { Caller } from '#libs/accounts/access';
import type { SubsonicParameters } from '../protocol/subsonic-parameters.js';

export interface SubsonicExchange {
  caller: Caller;
  parameters: SubsonicParameters;
  request: Request;
  response: Response;
}
