#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "hullvar/io/project.hpp"
#include "io/project/design_figures.hpp"

namespace hullvar::io {

/// JSON in which every number reads back to the same bits.
std::string project_text(const Project& project, const std::optional<DesignFigures>& figures = {});

struct ProjectFile {
    Project project;
    std::optional<DesignFigures> figures;
};

/// Throws InputError, without a file's name.
ProjectFile parse_project(std::string_view text);

}  // namespace hullvar::io
