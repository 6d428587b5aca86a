#include "io/tables/blocks.hpp"

#include <algorithm>

#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

struct RowMakeup {
    std::size_t filled = 0;
    std::size_t values = 0;  ///< Numbers, dashes and labels.
    bool starts_with_label = false;

    explicit RowMakeup(const Grid::Row& row) {
        for (const std::string& cell : row.cells) {
            if (cell.empty()) {
                continue;
            }
            const bool label = plain_number(cell) || parse_label(cell);
            starts_with_label = filled++ == 0 ? label : starts_with_label;
            values += label || is_dash(cell) ? 1 : 0;
        }
    }

    bool is_tabular() const { return values >= 2 && 5 * values >= 3 * filled; }
};

/// A comment that heads the columns of the line below it.
bool is_commented_heading(const Grid::Row& row, const Grid::Row* next) {
    return next != nullptr && !next->comment && row.width() == next->width() && row.width() > 2 &&
           !plain_number(row.cell(0)) && RowMakeup(row).values + 1 >= row.width();
}

/// Words in every column, where a line of the table should be.
bool is_spoilt_line(const Grid::Row& row, const Rows& table) {
    return table.size() > 1 && row.cells.size() == table.back()->cells.size() && row.width() > 2 &&
           std::all_of(row.cells.begin(), row.cells.end(),
                       [](const std::string& cell) { return cell.size() <= 4; });
}

/// Words over every column of a row that is a station's or a waterline's own.
bool heads_columns(const Grid::Row& row, const Grid::Row* next) {
    return next != nullptr && !next->comment && row.width() > 3 && row.width() == next->width() &&
           RowMakeup(row).filled + 1 >= row.width() && RowMakeup(*next).is_tabular() &&
           parse_label(next->cell(0));
}

/// "B 2" and its heights, which `gives_particular` could take for the beam.
bool is_buttock_row(const Grid::Row& row) {
    return row.cells.size() > 2 &&
           (plain_number(row.cell(1)) || row.cell(1).empty() || is_dash(row.cell(1))) &&
           (row.width() > 1) &&
           parse_label(row.cell(0)).value_or(Label{}).mark == Label::Mark::buttock;
}

/// Whether a line with the words of a list's title is one. "Flat of side" or "Deck" may also label
/// a row of the table.
bool is_list_title(const Grid::Row& row, Label::Mark mark, bool begun) {
    const bool flat = mark == Label::Mark::flat_of_bottom || mark == Label::Mark::flat_of_side;
    return flat ? std::ranges::none_of(row.cells, is_dash)
                : width_before_remark(row) == 0 || !begun || row.cells.size() < 5;
}

/// Whether a title is that of heights on buttocks, and not a note on the waterlines' heights.
bool names_buttock_heights(const std::string& words) {
    return contains_any(words, {"buttock"}) && contains_any(words, {"height"}) &&
           !contains_any(words, {"breadth", "waterline"});
}

/// `labels` is the line below the titles. Each title spans some columns, so blank cells part them.
std::optional<HeightsBeside> heights_beside(const Grid::Row& row, const Grid::Row& labels) {
    std::optional<std::size_t> breadths;
    std::optional<std::size_t> heights;
    for (std::size_t j = 0; j < row.width(); ++j) {
        const std::string words = letters_of(row.cell(j));
        if (contains_any(words, {"breadth"})) {
            breadths = j;
        } else if (words.starts_with("height") || words.starts_with("buttock")) {
            heights = j;
        }
    }
    if (!breadths || !heights) {
        return std::nullopt;
    }
    const std::size_t second = std::max(*breadths, *heights);
    if (!row.cell(second - 1).empty()) {
        return std::nullopt;
    }
    // The second part may start with the stations again.
    const bool repeats = labels.cell(second) == labels.cell(0);
    const bool follows = labels.cell(second - 1) == labels.cell(0) && second > 1;
    const bool of_buttocks = contains_any(letters_of(row.cell(*heights)), {"buttock"});
    std::vector<double> numbers;
    for (const std::string& cell : labels.cells) {
        const Label label = parse_label(cell).value_or(Label{});
        if (label.value && label.mark == Label::Mark::none) {
            numbers.push_back(*label.value);
        }
    }
    const bool in_order =
        std::ranges::is_sorted(numbers) || std::ranges::is_sorted(numbers, std::greater());
    return HeightsBeside{
        row.line, *heights < *breadths, of_buttocks || repeats || follows || !in_order,
        unit_in(row.cell(*heights)), std::string(labels.cell(second + (repeats ? 1 : 0)))};
}

/// One line of stations may head both the heights and the half-breadths below them.
void share_heading(Rows& with, Rows& without) {
    if (!with.empty() && !without.empty() && !parse_label(with[0]->cell(0)) &&
        !without[0]->text.empty() && parse_label(without[0]->cell(0)) &&
        with[0]->cells.size() == without[0]->cells.size()) {
        without.insert(without.begin(), with[0]);
    }
}

}  // namespace

std::optional<Label::Mark> list_title(const Grid::Row& row) {
    const bool has_remark = row.width() > 2 && row.cell(1).empty() && width_before_remark(row) == 0;
    return parse_list_title(has_remark ? row.cell(0) : std::string_view(row.text));
}

std::size_t width_before_remark(const Grid::Row& row) {
    std::size_t width = row.width();
    while (width > 0 && !is_dash(row.cell(width - 1)) &&
           std::ranges::none_of(row.cell(width - 1), is_digit)) {
        --width;
    }
    return width;
}

std::optional<double> cell_length(std::string_view cell, bool& in_feet) {
    if (const std::optional<double> value = typed_number(cell)) {
        return value;
    }
    const std::optional<double> feet = feet_and_inches(cell);
    in_feet = in_feet || feet.has_value();
    return feet;
}

Blocks find_blocks(const Source& source) {
    const std::vector<Grid::Row>& rows = source.grid().rows;
    Blocks blocks;
    Rows& heights = blocks.heights;
    bool breadths_titled = false;
    Rows* current = &blocks.table;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Grid::Row& row = rows[i];
        const Grid::Row* next = i + 1 < rows.size() ? &rows[i + 1] : nullptr;
        const bool begun = !current->empty();
        const RowMakeup makeup(row);
        const std::string words = letters_of(row.text);
        if (const auto outline = list_title(row); outline && is_list_title(row, *outline, begun)) {
            current = &blocks.outlines[*outline];
            current->push_back(&row);
        } else if (row.comment ? !begun && is_commented_heading(row, next)
                               : (!gives_particular(row) ||
                                  ((begun || current == &heights) && is_buttock_row(row))) &&
                                     (makeup.is_tabular() || (!begun && heads_columns(row, next)) ||
                                      is_spoilt_line(row, *current) ||
                                      (begun && (makeup.starts_with_label || row.text.empty())))) {
            // The fore body may repeat the heading, and the midship section, of the after body.
            const bool heading_again =
                begun && row.cells == current->front()->cells && !row.text.empty();
            if (!heading_again && !(begun && rows[i - 1].cells == current->front()->cells &&
                                    current->size() > 2 && row.cells == current->back()->cells)) {
                current->push_back(&row);
            }
        } else if (current != &blocks.table && current != &heights && current->size() == 1 &&
                   parse_title(row.cell(0)).axis != Label::Axis::unknown) {
            current->push_back(&row);
        } else {
            const bool heads_table = next != nullptr && RowMakeup(*next).is_tabular();
            const bool of_breadths = contains_any(words, {"breadth"}) && words.size() < 40;
            if (of_breadths && current == &blocks.table && begun && heads_table &&
                heights.empty()) {
                std::swap(heights, blocks.table);
            }
            const bool of_heights =
                !of_breadths && (words.starts_with("height") || words.starts_with("buttock"));
            const bool of_buttocks = names_buttock_heights(words) && heads_table &&
                                     (!breadths_titled || !blocks.table.empty());
            current = of_breadths                                              ? &blocks.table
                      : of_buttocks || (of_heights && blocks.table.size() > 2) ? &heights
                                                                               : current;
            breadths_titled = breadths_titled || contains_any(words, {"breadth"});
            if (next != nullptr && blocks.table.empty() && !blocks.beside) {
                blocks.beside = heights_beside(row, *next);
            }
            if (current == &heights && heights.empty() && !blocks.heights_unit &&
                !contains_any(words, {"spac", "apart", "interval"})) {
                blocks.heights_unit = unit_in(row.text);
            }
            // The unit of the buttocks' heights need not be that of the waterlines'.
            if (!of_buttocks) {
                blocks.heading.read(row, source);
            }
        }
    }
    share_heading(blocks.table, heights);
    share_heading(heights, blocks.table);
    if (blocks.table.empty() && !heights.empty()) {
        source.fail(heights.front()->line, std::string(only_heights));
    }
    if (blocks.table.empty()) {
        source.fail(rows.empty() ? 1 : rows.front().line,
                    "No offsets are here. Expected lines of x,y,z, or a table of half-breadths "
                    "with stations and waterlines at the head of its rows and columns.");
    }
    if (const std::string_view corner = blocks.table.front()->cell(0);
        !blocks.heading.y_unit && !parse_label(corner) &&
        parse_title(corner).axis == Label::Axis::unknown) {
        blocks.heading.y_unit = unit_in(corner);
    }
    return blocks;
}

}  // namespace hullvar::io
