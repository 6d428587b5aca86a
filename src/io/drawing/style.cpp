#include "io/drawing/style.hpp"

#include <glib.h>

#include <array>

#include "drawing/lettering.hpp"

namespace hullvar {

const PenStyle& pen_style(Role role) {
    // In the order of Role.
    static constexpr std::array<PenStyle, 8> styles{{
        {"grid", "GRID", 0xc9ced6, 9, 0.13, false},
        {"axis", "AXES", 0x5b6472, 8, 0.18, false},
        {"waterline", "DESIGN_WATERLINE", 0x0a8fbf, 4, 0.25, false},
        {"parent", "PARENT", 0xd9772b, 30, 0.18, true},
        {"design", "DESIGN", 0x14366e, 5, 0.25, false},
        {"outline", "OUTLINE", 0x111827, 7, 0.35, false},
        {"text", "TEXT", 0x1f2937, 7, 0.18, false},
        {"estimated", "ESTIMATED_PROFILE", 0x111827, 7, 0.35, true},
    }};
    return styles.at(static_cast<std::size_t>(role));
}

std::optional<Backing> backing_of(const Drawing& sheet, const Drawing::Label& label) {
    if (label.role != Role::design) {
        return std::nullopt;
    }
    const LabelBox box(label);
    const double inset = 0.3 * label.height;
    return Backing{on_paper(sheet, {box.x.low + inset, box.y.middle()}),
                   on_paper(sheet, {box.x.high - inset, box.y.middle()}),
                   1050 * label.height / sheet.scale};
}

Vec2 baseline_point(const Drawing::Label& label) {
    return {label.at.x, LabelBox(label).y.low};
}

Vec2 on_paper(const Drawing& sheet, Vec2 point) {
    return (1000 / sheet.scale) * Vec2{point.x - sheet.x.low, sheet.y.high - point.y};
}

std::string printable(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const gunichar code =
            g_utf8_get_char_validated(text.data(), static_cast<gssize>(text.size()));
        const bool valid = g_unichar_validate(code) != 0;
        const std::size_t length = valid ? g_unichar_to_utf8(code, nullptr) : 1;
        if (!valid || code == 0xFFFE || code == 0xFFFF) {
            result += "\uFFFD";
        } else if (g_unichar_iscntrl(code) != 0 || code == 0x2028 || code == 0x2029) {
            result += ' ';
        } else {
            result += text.substr(0, length);
        }
        text.remove_prefix(length);
    }
    return result;
}

}  // namespace hullvar
