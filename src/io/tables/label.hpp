#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/units.hpp"

namespace hullvar::io {

/// What stands at the head of a row or a column of an offset table: "9½", "FP", "0.5 WL", "Deck".
struct Label {
    enum class Axis { unknown, station, waterline };
    /// From `deck` on, they head what is not a station or a waterline.
    enum class Mark {
        none,
        ap,
        midship,
        fp,
        dwl,
        deck,
        deck_height,
        keel,
        flat_of_bottom,
        flat_of_side,
        buttock,
        stem,
        stern
    };

    std::string text;
    int line = 0;
    std::optional<double> value;
    std::optional<Unit> unit;
    Axis axis = Axis::unknown;
    Mark mark = Mark::none;
    bool of_draft = false;  ///< "0.25T"
    bool percent = false;   ///< Of the draft or of Lpp. `value` is the fraction.
    bool frame = false;
    bool numbered = false;        ///< "WL 2" or "9 1/2", which may be a count and not a length.
    bool distance = false;        ///< "x = 11.5"
    bool flat_of_bottom = false;  ///< "FOB", which is the waterline at 0 if there is no other.

    bool is_extra() const { return mark >= Mark::deck; }
};

std::optional<Label> parse_label(std::string_view cell, int line = 0);

/// The line that a title such as "Stem profile (m)" or "Flat of side" heads a list of.
std::optional<Label::Mark> parse_list_title(std::string_view text);

/// What a corner cell, or the head of a second line of labels, says of the labels next to it.
struct AxisTitle {
    Label::Axis axis = Label::Axis::unknown;
    bool lengths = false;  ///< "x (m)" or "Height", not "Station".
    std::optional<Unit> unit;
    bool of_draft = false;      ///< "z/T"
    bool of_length = false;     ///< "x/L"
    bool from_midship = false;  ///< "Distance from midship"
    bool from_fp = false;
    bool from_end = false;  ///< Of the hull, and not from a perpendicular.
    bool aftward = false;
    bool frames = false;
    bool percent = false;
};

AxisTitle parse_title(std::string_view cell);

}  // namespace hullvar::io
