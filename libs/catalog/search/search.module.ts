import { Module } from '@nestjs/common';
import { ReindexRepository } from './reindex.repository.js';
import { ReindexSweeper } from './reindex.sweeper.js';

@Module({ providers: [ReindexRepository, ReindexSweeper] })
export class SearchModule {}
