#include "io/tables/extra_lines.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/tables/matrix.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

using Mark = Label::Mark;

/// Makes the label what it means under the title "Heights". False if it has no meaning there.
bool mark_as_height(Label& label) {
    if (label.mark == Mark::deck) {
        label.mark = Mark::deck_height;
    } else if (label.mark == Mark::none && label.value && label.axis != Label::Axis::station &&
               !label.flat_of_bottom && !label.of_draft && !label.percent &&
               !contains_any(letters_of(label.text), {"wl", "waterline"})) {
        label.mark = Mark::buttock;
    }
    if (label.mark == Mark::buttock && label.value == 0) {
        label = {.text = label.text, .line = label.line, .mark = Mark::keel};
    }
    label.axis = Label::Axis::waterline;
    return label.is_extra() && label.mark < Mark::stem;
}

/// Under the two titles "Half-breadths" and "Heights", side by side, both parts may be headed by
/// plain numbers. The second part starts where their order breaks.
void mark_heights_beside(std::vector<Label>& labels, const HeightsBeside& beside, Notes& notes) {
    if (std::ranges::count(labels, Mark::buttock, &Label::mark) > 0) {
        return;
    }
    std::vector<std::size_t> numbered;
    for (std::size_t j = 0; j < labels.size(); ++j) {
        if (labels[j].value && labels[j].mark == Mark::none && !labels[j].flat_of_bottom) {
            numbered.push_back(j);
        }
    }
    const auto rises = [&](std::size_t k) {
        return labels[numbered[k]].value > labels[numbered[k - 1]].value;
    };
    std::size_t k = 2;
    while (k < numbered.size() && rises(k) == rises(1)) {
        ++k;
    }
    const bool breaks = k < numbered.size();
    // The title stands over the first of its columns, which may be the deck's or the keel's.
    auto second = std::find_if(labels.rbegin(), labels.rend(), [&](const Label& label) {
                      return label.text == beside.second_label;
                  }).base();
    second = second == labels.begin() ? labels.end() : second - 1;
    if (breaks) {
        const auto at_break = labels.begin() + static_cast<std::ptrdiff_t>(numbered[k]);
        const auto before_break = labels.begin() + static_cast<std::ptrdiff_t>(numbered[k - 1]);
        second = second > before_break && second < at_break ? second : at_break;
    } else if (second == labels.end()) {
        return;
    } else if (!beside.is_certain) {
        if (Label trial = *second; mark_as_height(trial) && trial.mark == Mark::buttock) {
            notes.warn(fmt::format(
                "Line {} speaks of heights, but every column is read as half-breadths. If some "
                "are heights on buttocks, label them as in \"Buttock 2\".",
                beside.line));
        }
        return;
    }
    for (Label& label : beside.heights_first ? std::span(labels.begin(), second)
                                             : std::span(second, labels.end())) {
        mark_as_height(label);
    }
}

/// The flat of bottom serves as the lowest waterline, unless the table has that too.
void mark_flat_of_bottom(std::vector<Label>& labels) {
    for (Label& label : labels) {
        if (label.flat_of_bottom && std::ranges::any_of(labels, [&](const Label& other) {
                return &other != &label && !other.is_extra() && other.value == label.value;
            })) {
            label.mark = Mark::flat_of_bottom;
        }
    }
}

/// The unit in "Buttock 2 m" is that of its distance from the centreline, not of its heights.
ExtraLine extra_line(const Label& label, std::vector<Entry> entries,
                     std::optional<Unit> heights_unit) {
    const bool of_heights = label.mark == Mark::keel || label.mark == Mark::deck_height;
    return {label, std::move(entries),
            label.mark == Mark::buttock ? heights_unit
            : label.unit || !of_heights ? label.unit
                                        : heights_unit};
}

/// Takes out the rows of `cells` whose labels are not stations or waterlines.
void take_extra_rows(Axis& axis, Matrix& cells, std::optional<Unit> heights_unit,
                     std::vector<ExtraLine>& lines) {
    for (std::size_t i = axis.labels.size(); i-- > 0;) {
        if (axis.labels[i].is_extra()) {
            lines.push_back(extra_line(axis.labels[i], cells[i], heights_unit));
            axis.labels.erase(axis.labels.begin() + static_cast<std::ptrdiff_t>(i));
            cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
}

/// For each entry after the corner, the station of the half-breadths that it names. Empty unless
/// all of them name one, but for a word such as "Distance" that heads something else.
std::vector<std::optional<std::size_t>> stations_named(const std::vector<Entry>& head,
                                                       const TableFrame& frame) {
    std::vector<std::optional<std::size_t>> places(1);
    for (const Entry& entry : std::span(head).subspan(1)) {
        const std::optional<Label> label = parse_label(entry.text);
        places.push_back(label ? frame.station_named(*label) : std::nullopt);
        if (!places.back() && (label || places.size() > 2)) {
            return {};
        }
    }
    return places;
}

/// Throws InputError if the table is ragged, or does not have the half-breadths' stations.
std::vector<ExtraLine> read_heights(const Blocks& blocks, const TableFrame& frame,
                                    const Source& source, Notes& notes) {
    Matrix matrix = matrix_of(blocks.heights, source, notes);
    if (matrix.empty() || matrix[0].empty()) {
        source.fail(0, "It is empty.");
    }
    // Buttocks 1, 2 and 3 would pass for stations too, but there are more stations than buttocks.
    Matrix turned = transposed(matrix);
    if (stations_named(turned[0], frame).size() > stations_named(matrix[0], frame).size()) {
        std::swap(matrix, turned);
    }
    const auto places = stations_named(matrix[0], frame);
    if (places.size() < 3 || 2 * places.size() < std::max(matrix.size(), matrix[0].size())) {
        source.fail(0, "Its stations must be those of the half-breadths.");
    }
    std::vector<ExtraLine> lines;
    for (const std::vector<Entry>& row : std::span(matrix).subspan(1)) {
        const bool centreline =
            is_one_of(letters_of(row[0].text), {"cl", "centreline", "centerline", "profile"});
        std::optional<Label> label =
            parse_label(centreline ? "Keel height" : row[0].text, row[0].line);
        // A second line of labels has the buttocks' distances from the centreline.
        if (const auto distance = places[1] ? std::nullopt : parse_label(row[1].text);
            distance && distance->value && (!label || label->value)) {
            label = Label{std::string(row[0].text), row[0].line, distance->value,
                          distance->unit ? distance->unit : unit_in(matrix[0][1].text)};
            label->mark = Mark::buttock;
        }
        if (!label || !mark_as_height(*label)) {
            if (parse_title(row[0].text).axis != Label::Axis::station) {
                notes.warn(fmt::format("Line {}: the heights of {} are not read.", row[0].line,
                                       excerpt(row[0].text)));
            }
            continue;
        }
        std::vector<Entry> entries(frame.stations.x.size(), Entry{"", row[0].line});
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (const std::optional<std::size_t> place = places[i]) {
                entries[*place] = row[i];
            }
        }
        lines.push_back(extra_line(*label, std::move(entries), blocks.heights_unit));
    }
    return lines;
}

}  // namespace

std::vector<ExtraLine> take_extra_lines(Layout& layout, const Blocks& blocks, const Source& source,
                                        Notes& notes) {
    const int last_line = layout.cells.back().back().line;
    if (blocks.beside && !layout.across) {
        mark_heights_beside(layout.waterlines.labels, *blocks.beside, notes);
    }
    mark_flat_of_bottom(layout.waterlines.labels);
    const std::vector<Label> waterlines = layout.waterlines.labels;
    std::vector<ExtraLine> lines;
    take_extra_rows(layout.stations, layout.cells, std::nullopt, lines);
    const std::size_t rows = lines.size();
    for (ExtraLine& line : lines) {
        std::size_t j = 0;
        std::erase_if(line.entries, [&](const Entry&) { return waterlines[j++].is_extra(); });
    }
    if (layout.cells.size() > 1) {
        Matrix columns = transposed(layout.cells);
        take_extra_rows(layout.waterlines, columns,
                        blocks.beside ? blocks.beside->unit : std::nullopt, lines);
        layout.cells = transposed(columns);
    }
    if (layout.waterlines.labels.empty() &&
        std::ranges::count(waterlines, Mark::buttock, &Label::mark) > 0) {
        source.fail(waterlines[0].line, std::string(only_heights));
    }
    if (layout.cells.size() < 2 || layout.cells[0].size() < 2) {
        source.fail(
            last_line,
            "The table has only one station or waterline. A hull needs at least two of each.");
    }
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const Label& label = lines[i].label;
        if ((label.axis == Label::Axis::station) != (i < rows)) {
            source.fail(label.line, fmt::format("{} belongs among the {}.", excerpt(label.text),
                                                i < rows ? "waterlines" : "stations"));
        }
    }
    return lines;
}

std::vector<ExtraLine> lines_of_heights(const Blocks& blocks, const TableFrame& frame,
                                        const Source& source, Notes& notes) {
    if (blocks.heights.empty()) {
        return {};
    }
    try {
        return read_heights(blocks, frame, source, notes);
    } catch (const InputError& error) {
        notes.warn(fmt::format(
            "The table from line {} is not one of half-breadths, and is not read. {}{}",
            blocks.heights.front()->line,
            error.line() > 0 ? fmt::format("Line {}: ", error.line()) : "", error.cause()));
        return {};
    }
}

}  // namespace hullvar::io
