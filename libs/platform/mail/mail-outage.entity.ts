import { Entity, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** Exists while the mail server fails. It is in the database because workers send mail and APIs report on it. */
@Entity('mail_outages')
export class MailOutage {
  @PrimaryColumn('text') transport!: 'smtp';
  @TimeColumn() startedAt!: Date;
}
