import { Field, Optional, decimal, listOf, mapOf, object, oneOf, prose, whole } from '@crossbook/contract';
import { CROSS_FORMATS, type ReplaySummary, type Skipped } from '@crossbook/formats';
import type { Group, SweepPoint, Tally, UnreadableRow } from '@crossbook/replay';

export class ReplayPlaceDto {
  @Field(whole(), 'In the file, or the row of the sheet.') line!: number;
  @Optional(prose, 'In a workbook.') sheet?: string;
  @Optional(prose, "The file's own name for the cross.") id?: string;
}

export class UnreadableRowDto extends ReplayPlaceDto implements UnreadableRow {
  @Field(prose, 'The cause, and the mend.') unreadable!: string;
}

export class ReplayTallyDto implements Tally {
  @Field(whole()) compliant!: number;
  @Field(whole()) violation!: number;
  @Field(whole()) undetermined!: number;
  @Field(whole()) exempt!: number;
  @Field(whole(), 'How many crosses the quantities cover: those with a book.') matched!: number;
  @Field(whole()) allocationQuantity!: number;
  @Field(whole()) crossedQuantity!: number;
  @Field(mapOf(whole()), 'How many crosses have each finding, by its code.') findings!: Tally['findings'];
}

class ReplayComparison {
  @Field(whole()) crosses!: number;
  @Field(whole(), 'Crosses whose verdict or quantities differ.') changed!: number;
  @Field(object(ReplayTallyDto), "By the rules of each cross's own date.") baseline!: ReplayTallyDto;
  @Field(object(ReplayTallyDto)) scenario!: ReplayTallyDto;
}

export class ReplayGroupDto extends ReplayComparison implements Group {
  @Field(prose, 'The product class, the advisory or the month (YYYY-MM).') key!: string;
}

export class SweepPointDto extends ReplayTallyDto implements SweepPoint {
  @Field(decimal(0, 86_400, 2), 'Of the swept figure.') value!: number;
  @Field(whole(), 'Crosses that differ from the baseline.') changed!: number;
}

export class ReplaySkippedDto implements Skipped {
  @Field(whole(), 'Messages that Globex rejected.') rejected!: number;
  @Field(whole(), 'Copies of a message already read.') repeated!: number;
  @Field(whole(), 'Orders that nothing links to an opposite one.') unpairedOrders!: number;
  @Field(whole(), "A table's titles and repeated headers, or a log's other traffic.") other!: number;
}

export class ReplaySummaryDto extends ReplayComparison implements ReplaySummary {
  @Field(whole()) unreadableRows!: number;
  @Field(listOf(object(ReplayGroupDto))) byProductClass!: ReplayGroupDto[];
  @Field(listOf(object(ReplayGroupDto)), "By the advisory of each cross's own date, or none.")
  byAdvisory!: ReplayGroupDto[];
  @Field(listOf(object(ReplayGroupDto)), 'By trade date, oldest first.') byMonth!: ReplayGroupDto[];
  @Optional(listOf(object(SweepPointDto))) sweep?: SweepPointDto[];
  @Field(listOf(object(UnreadableRowDto)), 'The first ten. The results have them all.')
  firstUnreadable!: UnreadableRowDto[];
  @Field(oneOf(CROSS_FORMATS), 'As detected.') format!: ReplaySummary['format'];
  @Field(object(ReplaySkippedDto)) skipped!: ReplaySkippedDto;
  @Field(listOf(prose), 'What a file of this kind cannot show.') notes!: string[];
}
