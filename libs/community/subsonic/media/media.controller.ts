import { Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Caller, CurrentCaller } from '#libs/accounts/access';
import { type SubsonicParameters, SubsonicParams } from '../protocol/subsonic-parameters.js';
import { SubsonicController, SubsonicFileMethod, SubsonicMethod } from '../protocol/subsonic-route.decorator.js';
import { CoverArtService } from './cover-art.service.js';
import { SongFilesService } from './song-files.service.js';

@SubsonicController()
export class MediaController {
  constructor(
    private readonly files: SongFilesService,
    private readonly covers: CoverArtService,
  ) {}

  @SubsonicFileMethod('stream')
  stream(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.files.stream({ caller, parameters, request, response });
  }

  @SubsonicFileMethod('download')
  download(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.files.download({ caller, parameters, request, response });
  }

  @SubsonicFileMethod('getCoverArt')
  getCoverArt(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.covers.send({ caller, parameters, request, response });
  }

  @SubsonicMethod('scrobble')
  scrobble(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    return this.files.scrobble({ caller, parameters, request, response });
  }
}
