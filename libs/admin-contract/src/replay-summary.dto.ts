import { Field, Optional, decimal, listOf, mapOf, object, oneOf, anyString, integer } from '@crossbook/contract';
import type { Group, LineCounts, SweepPoint, Tally, UnreadableRow } from '@crossbook/replay';
import { FILE_ROLES, type MatchedOrderCounts, type ReplayedFile, type UnknownSecurityId } from '@crossbook/replay';
import { CROSS_FORMATS, type ReplaySummary, type SkippedLineCounts } from '@crossbook/trade-logs';

export class ReplayPlaceDto {
  @Field(integer(), 'In the file, or the row of the sheet. Several files of crosses are numbered through in turn.')
  line!: number;
  @Optional(anyString, 'With several files of crosses: which one.') file?: string;
  @Optional(integer(), 'With several files of crosses: the line in its own.') fileLine?: number;
  @Optional(integer(), 'In a list of results: how many come before it in the replay.') position?: number;
  @Optional(anyString, 'In a workbook.') sheet?: string;
  @Optional(anyString, "The file's own name for the cross.") id?: string;
}

export class UnreadableRowDto extends ReplayPlaceDto implements UnreadableRow {
  @Field(anyString, 'The cause, and how to correct it.') unreadable!: string;
}

export class ReplayTallyDto implements Tally {
  @Field(integer()) compliant!: number;
  @Field(integer()) violation!: number;
  @Field(integer()) undetermined!: number;
  @Field(integer()) exempt!: number;
  @Optional(integer(), 'Verdicts, undetermined ones aside, that rest on a weak value. Older replays lack it.')
  probable?: number;
  @Field(integer(), 'How many crosses the quantities cover: those with a book.') matched!: number;
  @Field(integer()) allocationQuantity!: number;
  @Field(integer()) crossedQuantity!: number;
  @Field(mapOf(integer()), 'How many crosses have each finding, by its code.') findings!: Tally['findings'];
}

class ReplayComparison {
  @Field(integer()) crosses!: number;
  @Field(integer(), 'Crosses whose verdict or quantities differ.') changed!: number;
  @Field(object(ReplayTallyDto), "By the rules of each cross's own date.") baseline!: ReplayTallyDto;
  @Field(object(ReplayTallyDto)) scenario!: ReplayTallyDto;
}

export class ReplayGroupDto extends ReplayComparison implements Group {
  @Field(anyString, 'The product class, the advisory or the month (YYYY-MM).') key!: string;
}

export class SweepPointDto extends ReplayTallyDto implements SweepPoint {
  @Field(decimal(0, 86_400, 2), 'Of the swept figure.') value!: number;
  @Field(integer(), 'Crosses that differ from the baseline.') changed!: number;
}

export class ReplaySkippedDto implements SkippedLineCounts {
  @Field(integer(), 'Messages that Globex rejected.') rejected!: number;
  @Field(integer(), 'Copies of a message already read.') repeated!: number;
  @Field(integer(), 'Orders that nothing links to an opposite one.') unpairedOrders!: number;
  @Field(integer(), "A table's titles and repeated headers, or a log's other traffic.") other!: number;
}

export class ReplayLinesDto implements LineCounts {
  @Field(integer(), 'Rows, RFCs and orders that are part of a judged cross.') crosses!: number;
  @Field(integer(), "The firm's own RFQs, in a log.") rfqs!: number;
  @Field(integer(), 'Requests to replace or cancel an order.') orderChanges!: number;
  @Field(integer()) unreadable!: number;
  @Field(integer(), 'RFQs, RFCs and orders that Globex rejected.') rejected!: number;
  @Field(integer(), 'Linked orders that were cancelled before the other side came.') cancelled!: number;
  @Field(integer(), 'Orders that nothing links to an opposite one.') unpairedOrders!: number;
  @Field(integer(), 'Copies of a message already read.') repeated!: number;
  @Field(integer(), "Rows of a workbook's hidden sheets.") hidden!: number;
  @Field(integer()) headers!: number;
  @Field(integer(), "Titles, Globex's replies and a log's other traffic.") other!: number;
  @Field(integer(), 'The further lines of a row whose quoted cell holds a line break.') continued!: number;
  @Field(integer()) blank!: number;
}

export class ReplayedFileDto implements ReplayedFile {
  @Field(anyString, "Inside a zip, after the zip's name and a slash.") name!: string;
  @Field(integer()) bytes!: number;
  @Field(oneOf(FILE_ROLES), 'What it was used for.') role!: ReplayedFile['role'];
  @Field(anyString, 'What it was taken to be, in words.') description!: string;
  @Optional(integer(), "For a file of crosses: a result's line is this plus its line in the file.") lineOffset?: number;
}

export class UnknownSecurityIdDto implements UnknownSecurityId {
  @Field(anyString) securityId!: string;
  @Field(integer(), 'How many crosses could not be judged without it.') crosses!: number;
}

export class MatchedOrderCountsDto implements MatchedOrderCounts {
  @Field(integer(), 'Pairs that met inside the wait of Rule 533. Each is a result.') tooSoon!: number;
  @Field(integer(), 'Pairs whose first order had rested for the whole wait.') rested!: number;
  @Field(integer(), 'Pairs whose entry the files do not show.') entryUnseen!: number;
}

export class ReplaySummaryDto extends ReplayComparison implements ReplaySummary {
  @Field(integer()) unreadableRows!: number;
  @Field(listOf(object(ReplayGroupDto))) byProductClass!: ReplayGroupDto[];
  @Field(listOf(object(ReplayGroupDto)), "By the advisory of each cross's own date, or none.")
  byAdvisory!: ReplayGroupDto[];
  @Field(listOf(object(ReplayGroupDto)), 'By trade date, oldest first.') byMonth!: ReplayGroupDto[];
  @Optional(listOf(object(SweepPointDto))) sweep?: SweepPointDto[];
  @Field(listOf(object(UnreadableRowDto)), 'The first ten. The results have them all.')
  firstUnreadable!: UnreadableRowDto[];
  @Field(oneOf(CROSS_FORMATS), 'As detected.') format!: ReplaySummary['format'];
  @Optional(listOf(object(ReplayedFileDto)), 'If there are several: what each was taken for.')
  files?: ReplayedFileDto[];
  @Optional(listOf(object(UnknownSecurityIdDto)), 'The first 1,000 that no instrument file explains.')
  unknownSecurityIds?: UnknownSecurityIdDto[];
  @Optional(object(MatchedOrderCountsDto), 'If matched orders were asked for.') matchedOrders?: MatchedOrderCountsDto;
  @Field(object(ReplaySkippedDto)) skipped!: ReplaySkippedDto;
  @Optional(object(ReplayLinesDto), 'Every line of the file, in exactly one class. Older replays lack it.')
  lines?: ReplayLinesDto;
  @Optional(
    mapOf(integer()),
    'For each fact that the file did not give, how many crosses needed it. Older replays lack it.',
  )
  notChecked?: Record<string, number>;
  @Optional(listOf(anyString), 'The first 200 that its crosses name.') operators?: string[];
  @Optional(listOf(anyString), 'Likewise.') accounts?: string[];
  @Field(listOf(anyString), 'What in this file was not read, and what a file of its kind cannot show.')
  notes!: string[];
}
