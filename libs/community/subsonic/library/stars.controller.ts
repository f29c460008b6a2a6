import { type Caller, CurrentCaller } from '#libs/accounts/access';
import { type SubsonicParameters, SubsonicParams } from '../protocol/subsonic-parameters.js';
import { SubsonicController, SubsonicMethod } from '../protocol/subsonic-route.decorator.js';
import { StarsService } from './stars.service.js';

@SubsonicController()
export class StarsController {
  constructor(private readonly stars: StarsService) {}

  @SubsonicMethod('star')
  star(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<void> {
    return this.stars.star(caller, parameters);
  }

  @SubsonicMethod('unstar')
  unstar(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<void> {
    return this.stars.unstar(caller, parameters);
  }
}
