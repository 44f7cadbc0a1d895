/** @import { Table } from "../core-types" */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { plain } from "../model/strings.js";
import { clamp } from "../views/geometry.js";
import { byValue } from "./by-value.js";
import { about } from "./highlight.js";
import { Text, classes } from "./phrase.jsx";
import { TableHead } from "./table-head.jsx";

/** In pixels. Rows never wrap, so that a row's place follows from its number. */
const ROW_HEIGHT = 32;
const SPARE_ROWS = 6;
/** A cell with more characters than this may be cut short, so it gets a tooltip. */
const LONG_CELL = 20;
/** With more spans than this, rows out of sight would make a step miss its frame. */
const MOST_SPANS = 500;

/**
 * A table of which only the rows in sight exist.
 * @param {object} props
 * @param {Table} props.table
 * @param {string} props.moment Changes with the step, and then the table scrolls to its focus.
 * @param {(row: number) => void} props.onReach Asks for the rows around this one.
 */
export function StepTable({ table, moment, onReach }) {
  const scroller = useRef(/** @type {HTMLDivElement | null} */ (null));
  const { start, rows, total, focus } = table;
  const end = start + rows.length;
  const [, redraw] = useState(0);
  /**
   * In rows. It is settled before rendering, so that the right rows are drawn at once. It has no
   * height until it is measured, which spreads a heavy table's first drawing over two tasks.
   */
  const sight = useRef({ moment: "", top: 0, height: 0 }).current;
  if (sight.moment !== moment) {
    const [row, room] = [focus ?? 0, Math.max(0, sight.height - 2)];
    if (row < sight.top || row > sight.top + room) sight.top = Math.max(0, row - room / 2);
    sight.moment = moment;
  }
  const spans = rows.flatMap(({ cells }) => cells).reduce((sum, { text }) => sum + text.length, 0);
  const top = Math.min(sight.top, Math.max(0, total - sight.height));
  const [from, to] = (
    spans > MOST_SPANS ? [Math.floor(top) - 2, Math.ceil(top + sight.height) + 2] : [start, end]
  ).map((row) => clamp(row, start, end));

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => onScroll.current());
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const view = scroller.current;
    if (!view) return;
    const row = (focus ?? 0) * ROW_HEIGHT;
    const room = view.clientHeight - 2 * ROW_HEIGHT;
    if (row < view.scrollTop || row > view.scrollTop + room) view.scrollTop = row - room / 2;
    const cell = /** @type {HTMLElement | undefined} */ (
      [...view.querySelectorAll("td.current")].at(-1)
    );
    view.scrollLeft = cell ? cell.offsetLeft + cell.offsetWidth - view.clientWidth : 0;
  }, [moment, sight.height > 0]);

  const onScroll = useRef(() => {});
  onScroll.current = () => {
    const { scrollTop = 0, clientHeight = 0 } = scroller.current ?? {};
    const [first, last] = [scrollTop / ROW_HEIGHT, (scrollTop + clientHeight) / ROW_HEIGHT];
    const hasGap = from > Math.max(start, first - 1) || to < Math.min(end, last);
    // The first measure scrolls to the focus again, which must not wait for the user's own scroll.
    if (hasGap || sight.height === 0) redraw((count) => count + 1);
    Object.assign(sight, { top: first, height: last - first });
    const lacksRows =
      (start > 0 && first < start + SPARE_ROWS) || (end < total && last > end - SPARE_ROWS);
    if (lacksRows) onReach(Math.round((first + last) / 2));
  };
  const gap = (/** @type {number} */ count) =>
    count > 0 && <tr aria-hidden="true" style={{ height: `${count * ROW_HEIGHT}px` }} />;

  return (
    <section class="card table-card" style={{ "--row": `${ROW_HEIGHT}px` }}>
      <div class="card-head">
        <h2>
          <Text of={table.title} />
        </h2>
        <p>
          <Text of={table.note} />
        </p>
      </div>
      <div
        class="scroller"
        ref={scroller}
        onScroll={onScroll.current}
        tabIndex={0}
        role="group"
        aria-label={plain(table.title)}
      >
        <table class={classes(table.columns.length > 2 && "wide")} aria-rowcount={total + 1}>
          <TableHead columns={table.columns} />
          <tbody>
            {gap(from)}
            {rows.slice(from - start, to - start).map((row, index) => (
              <RowView key={from + index} row={row} rank={from + index} />
            ))}
            {gap(total - to)}
          </tbody>
        </table>
      </div>
    </section>
  );
}

const RowView = byValue(
  /** @param {{ row: Table["rows"][0], rank: number }} props */
  ({ row, rank }) => (
    <tr class={classes(row.role)} aria-rowindex={rank + 2} {...about(row.refs)}>
      {row.cells.map((cell) => (
        <td
          title={plain(cell.text).length > LONG_CELL ? plain(cell.text) : undefined}
          class={classes(cell.role)}
          {...about(cell.refs)}
        >
          <Text of={cell.text} />
        </td>
      ))}
    </tr>
  ),
);
