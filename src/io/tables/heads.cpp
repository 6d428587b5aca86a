#include "io/tables/heads.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

/// What a table of offsets often holds besides half-breadths.
bool names_an_aside(std::string_view text) {
    const std::string word = letters_of(text);
    return contains_any(word, {"area", "butt", "diag", "girth", "total", "remark", "note", "poop",
                               "castle", "focsle", "fcsle", "bulwark"}) ||
           (word == "b" && text.size() > 1) ||
           (parse_title(text).axis == Label::Axis::station &&
            std::ranges::none_of(text, is_digit)) ||
           is_one_of(word, {"wl", "waterline", "waterlines"});
}

/// A column of remarks or of areas is passed over; offsets with no label are a fault.
void leave_out(const Matrix& matrix, std::size_t j, bool is_column, const Source& source,
               Notes& notes) {
    const Entry& head = matrix[0][j];
    const char* kind = is_column ? "column" : "row";
    // A wide table may give its stations again, between its parts.
    if (is_column &&
        std::ranges::all_of(matrix, [&](const auto& row) { return row[j].text == row[0].text; })) {
        return;
    }
    const auto number = std::find_if(matrix.begin() + 1, matrix.end(), [&](const auto& row) {
        return plain_number(row[j].text).has_value();
    });
    if (head.text.empty() && number != matrix.end()) {
        source.fail((*number)[j].line,
                    fmt::format("{} has no station or waterline at the head of its {}.",
                                excerpt((*number)[j].text), kind));
    }
    const bool trails = is_column && j + 1 == matrix[0].size() &&
                        letters_of(head.text).size() > 3 &&
                        std::ranges::none_of(head.text, is_digit);
    if (!names_an_aside(head.text) && !trails && (!is_column || number != matrix.end())) {
        source.fail(head.line,
                    fmt::format("{} is not a station or a waterline. Use a number, AP, FP, BL or "
                                "DWL; give --station-list or --waterline-list; or take the {} out.",
                                excerpt(head.text), kind));
    }
    const std::string sentence = fmt::format("The {} {} is not read.", kind, excerpt(head.text));
    number != matrix.end() ? notes.warn(sentence) : notes.assume(sentence);
}

/// Whether the second row, too, is labels, under a word of its own.
bool has_second_line(const Matrix& matrix, const Head& top) {
    if (!top.has_corner || matrix.size() < 4 || parse_label(matrix[1][0].text)) {
        return false;
    }
    const AxisTitle second = parse_title(matrix[1][0].text);
    std::vector<Entry> positions;  // Those of the buttocks start again from the centreline.
    for (std::size_t j = 1; j < matrix[0].size(); ++j) {
        if (!parse_label(matrix[0][j].text).value_or(Label{}).is_extra()) {
            positions.push_back(matrix[1][j]);
        }
    }
    return (second.lengths || (top.of_columns && matrix[1][0].text.empty()) ||
            (top.of_columns && second.axis != Label::Axis::unknown &&
             std::ranges::all_of(
                 matrix[1].begin() + 1, matrix[1].end(),
                 [](const Entry& entry) { return parse_label(entry.text).has_value(); }) &&
             !parse_title(matrix[0][0].text).lengths)) &&
           is_ordered(positions);
}

}  // namespace

bool is_ordered(std::span<const Entry> entries) {
    std::vector<double> values;
    for (const Entry& entry : entries) {
        if (const std::optional<double> value = plain_number(entry.text)) {
            values.push_back(*value);
        }
    }
    return std::adjacent_find(values.begin(), values.end(), std::greater_equal()) == values.end() ||
           std::adjacent_find(values.begin(), values.end(), std::less_equal()) == values.end();
}

Axis take_labels(Matrix& matrix, const Head& top, const Source& source, Notes& notes) {
    const bool has_second = has_second_line(matrix, top);
    Axis axis{{}, parse_title(has_second ? matrix[1][0].text : top.title)};
    if (has_second && !axis.title.lengths) {  // Its word is that of the labels below it.
        axis.title = {.lengths = true};
        matrix[0][0] = matrix[1][0];
    }
    const std::size_t first = top.has_corner ? 1 : 0;
    std::vector<bool> kept(matrix[0].size(), true);
    for (std::size_t j = first; j < matrix[0].size(); ++j) {
        const Entry& head = matrix[0][j];
        std::optional<Label> label = parse_label(head.text, head.line);
        if (has_second && !(label && label->is_extra() && label->mark != Label::Mark::buttock)) {
            if (const auto position = parse_label(matrix[1][j].text, matrix[1][j].line)) {
                label = label.value_or(Label{std::string(head.text), head.line});
                label->value = position->value;
                label->unit = position->unit;
                label->numbered = label->of_draft = label->percent = false;
            } else if (label && label->value && !label->is_extra()) {
                label.reset();
            }
        }
        if (label) {
            axis.labels.push_back(*label);
        } else if (j == first && top.has_corner && top.of_columns &&
                   parse_title(head.text).lengths) {
            continue;  // The head of the other axis's second line.
        } else if (top.replaced) {
            axis.labels.push_back({std::string(head.text), head.line});
        } else {
            leave_out(matrix, j, top.of_columns, source, notes);
            kept[j] = false;
        }
    }
    for (std::vector<Entry>& row : matrix) {
        std::size_t j = 0;
        std::erase_if(row, [&](const Entry&) { return !kept[j++]; });
    }
    if (has_second) {
        matrix.erase(matrix.begin() + 1);
    }
    return axis;
}

}  // namespace hullvar::io
