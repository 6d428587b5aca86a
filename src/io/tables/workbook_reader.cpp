#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "hullvar/core/error.hpp"
#include "io/limits.hpp"
#include "io/tables/package.hpp"
#include "io/tables/workbook.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

/// The text of a string, without the phonetic runs that guide its reading.
std::string string_text(const pugi::xml_node& node) {
    std::string text = node.child_value("t");
    for (const pugi::xml_node& run : node.children("r")) {
        text += run.child_value("t");
    }
    return std::string(trimmed(std::string_view(text).substr(0, 2000)));
}

/// Excel turns a typed "1/4" or "12-6-3" into a date, which it keeps as a count of days.
std::vector<bool> date_styles(const pugi::xml_node& styles) {
    std::map<int, std::string> codes;
    for (const pugi::xml_node& format : styles.child("numFmts").children("numFmt")) {
        codes[format.attribute("numFmtId").as_int()] =
            lower_case(format.attribute("formatCode").value());
    }
    std::vector<bool> dates;
    for (const pugi::xml_node& style : styles.child("cellXfs").children("xf")) {
        const int id = style.attribute("numFmtId").as_int();
        const std::string& code = codes[id];
        const bool built_in =
            (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        dates.push_back(code.empty() ? built_in
                                     : code.find_first_of("0#?@", code.rfind(']') + 1) >
                                               code.find_first_of("dy") &&
                                           code.find("0.0") == code.npos &&
                                           code.find("general") == code.npos);
    }
    return dates;
}

/// "AB12" gives 27.
std::size_t column_number(std::string_view reference) {
    std::size_t number = 0;
    for (const char letter : letters_of(reference.substr(0, 3))) {
        number = 26 * number + (letter & 0x1f);
    }
    return number - 1;
}

struct Worksheet {
    std::string name;
    std::vector<Grid::Row> rows;
    std::size_t numbers = 0;
};

class WorkbookReader {
public:
    explicit WorkbookReader(std::string_view bytes) : package_(bytes) {
        const pugi::xml_document shared = package_.part("xl/sharedStrings.xml");
        for (const pugi::xml_node& item : shared.child("sst").children("si")) {
            strings_.push_back(string_text(item));
        }
        dates_ = date_styles(package_.part("xl/styles.xml").child("styleSheet"));
    }

    /// The visible ones, in order.
    std::vector<Worksheet> worksheets() {
        const pugi::xml_document book = package_.part("xl/workbook.xml");
        const pugi::xml_document links = package_.part("xl/_rels/workbook.xml.rels");
        if (!book.child("workbook")) {
            throw InputError(
                "", 1, "This archive is not an xlsx workbook. Save the offsets as xlsx or CSV.");
        }
        std::map<std::string, std::string> targets;
        for (const pugi::xml_node& link : links.child("Relationships").children()) {
            targets[link.attribute("Id").value()] = link.attribute("Target").value();
        }
        std::vector<Worksheet> sheets;
        for (const pugi::xml_node& sheet :
             book.child("workbook").child("sheets").children("sheet")) {
            const pugi::xml_attribute id =
                sheet.find_attribute([](const pugi::xml_attribute& attribute) {
                    return std::string_view(attribute.name()).ends_with(":id");
                });
            const std::string& target = targets[id.value()];
            if (std::string_view(sheet.attribute("state").as_string("visible")) == "visible") {
                sheets.push_back(read_sheet(sheet.attribute("name").value(), target.starts_with('/')
                                                                                 ? target.substr(1)
                                                                                 : "xl/" + target));
            }
        }
        return sheets;
    }

private:
    std::string cell_text(const pugi::xml_node& cell) const {
        const std::string_view type = cell.attribute("t").value();
        const std::string value(trimmed(cell.child_value("v")));
        const std::size_t style = cell.attribute("s").as_uint();
        if (type == "s") {
            const std::size_t index = cell.child("v").text().as_uint();
            return index < strings_.size() ? strings_[index] : "(lost text)";
        }
        if (type == "inlineStr") {
            return string_text(cell.child("is"));
        }
        if (value.empty() && !cell.child("f").empty() && type != "str") {
            return "(a formula with no result)";
        }
        if (type == "b") {
            return "(true or false)";
        }
        const std::optional<double> number =
            type.empty() || type == "n" ? plain_number(value) : std::nullopt;
        if (type == "d" || (number && style < dates_.size() && dates_[style])) {
            return "(a date)";
        }
        // In this form no one takes its point for a mark of thousands.
        const std::string text = number ? fmt::format("{:.15g}", *number) : value;
        return number && text.size() > 4 && text.rbegin()[3] == '.' && text.find('e') == text.npos
                   ? text + '0'
                   : text;
    }

    Worksheet read_sheet(std::string name, const std::string& part) {
        Worksheet sheet{std::move(name)};
        const pugi::xml_document document = package_.part(part);
        int line = 0;
        for (const pugi::xml_node& node :
             document.child("worksheet").child("sheetData").children("row")) {
            line = std::clamp(node.attribute("r").as_int(line + 1), 1, 1 << 21);
            Grid::Row row{.line = line,
                          .after_gap = !sheet.rows.empty() && sheet.rows.back().line + 1 < line,
                          .placed = true};
            std::size_t column = 0;
            for (const pugi::xml_node& cell : node.children("c")) {
                const std::string_view reference = cell.attribute("r").value();
                column = !reference.empty() && is_letter(reference[0]) ? column_number(reference)
                                                                       : column;
                if (std::string text = cell_text(cell); !text.empty()) {
                    count_cells(column + 1 - std::min(column + 1, row.cells.size()) +
                                text.size() / 32);
                    sheet.numbers += plain_number(text) ? 1 : 0;
                    row.cells.resize(std::max(row.cells.size(), column + 1));
                    row.cells[column] = std::move(text);
                }
                ++column;
            }
            if (!row.cells.empty()) {
                sheet.rows.push_back(std::move(row));
            }
        }
        square_up(sheet.rows);
        return sheet;
    }

    /// Gives the rows one length and their text, and drops the empty columns on the left.
    void square_up(std::vector<Grid::Row>& rows) {
        std::size_t margin = limits::cells;
        std::size_t width = 0;
        const auto first_filled = [](const Grid::Row& row) {
            return std::find_if(row.cells.begin(), row.cells.end(),
                                [](const std::string& cell) { return !cell.empty(); });
        };
        for (const Grid::Row& row : rows) {
            margin = std::min<std::size_t>(margin, first_filled(row) - row.cells.begin());
            width = std::max(width, row.cells.size());
        }
        for (Grid::Row& row : rows) {
            count_cells(width - row.cells.size());
            const std::string line =
                fmt::format("{}", fmt::join(first_filled(row), row.cells.cend(), "\t"));
            row.cells.resize(width);
            row.cells.erase(row.cells.begin(),
                            row.cells.begin() + static_cast<std::ptrdiff_t>(margin));
            keep_text(row, line, '\t');
        }
    }

    void count_cells(std::size_t more) {
        if ((cells_ += more) > limits::cells) {
            throw InputError(
                fmt::format("The workbook has more than the limit of {} cells.", limits::cells));
        }
    }

    Package package_;
    std::vector<std::string> strings_;
    std::vector<bool> dates_;
    std::size_t cells_ = 0;
};

bool holds_outline(const Worksheet& sheet) {
    return is_one_of(
        letters_of(sheet.name),
        {"stem", "stemprofile", "stern", "sternprofile", "deck", "deckline", "keelline",
         "keelprofile", "flatofbottom", "flatofside", "buttocks", "buttockheights", "heights"});
}

bool holds_particulars(const Worksheet& sheet) {
    return contains_any(letters_of(sheet.name), {"particulars", "dimensions"});
}

}  // namespace

bool is_workbook(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

Grid workbook_cells(std::string_view bytes, const std::string& sheet) {
    std::vector<Worksheet> sheets = WorkbookReader(bytes).worksheets();
    std::erase_if(sheets, [](const Worksheet& candidate) { return candidate.rows.empty(); });
    const auto merit = [&](const Worksheet& candidate) {
        return std::tuple(lower_case(candidate.name) == lower_case(sheet),
                          !holds_outline(candidate) && !holds_particulars(candidate),
                          contains_any(letters_of(candidate.name), {"offset", "breadth"}),
                          candidate.numbers);
    };
    const auto chosen =
        std::max_element(sheets.begin(), sheets.end(),
                         [&](const auto& a, const auto& b) { return merit(a) < merit(b); });
    if (chosen == sheets.end()) {
        throw InputError("", 1, "The workbook is empty.");
    }
    Grid grid;
    std::vector<std::string> unread;
    for (const Worksheet& other : sheets) {
        if (&other != &*chosen && !holds_outline(other) && !holds_particulars(other)) {
            unread.push_back(excerpt(other.name));
        }
    }
    if (!sheet.empty() && !std::get<0>(merit(*chosen))) {
        unread.insert(unread.begin(), excerpt(chosen->name));
        throw InputError(fmt::format("--sheet needs one of {}, not {}.", fmt::join(unread, ", "),
                                     excerpt(sheet)));
    }
    if (sheet.empty() && !unread.empty()) {
        grid.notes.assume(fmt::format("The worksheet {} is read, and not {} (--sheet).",
                                      excerpt(chosen->name), fmt::join(unread, ", ")));
    }
    grid.rows = std::move(chosen->rows);
    for (Worksheet& other : sheets) {
        if (holds_outline(other) && !other.rows.empty()) {
            grid.rows.push_back({.line = 1, .cells = {other.name}, .text = other.name});
        }
        for (Grid::Row& row : other.rows) {
            row.comment = row.comment || holds_particulars(other);
            if (holds_outline(other) || holds_particulars(other)) {
                grid.rows.push_back(std::move(row));
            }
        }
    }
    return grid;
}

}  // namespace hullvar::io
