#include "gui/profiles/profile_editor.hpp"
#include "gui/widgets/splitter.hpp"
#include "gui/workspace.hpp"

namespace hullvar::gui {

void install_profiles(Workspace& workspace) {
    Document& document = workspace.document();
    workspace.add_view("Profiles",
                       split(Qt::Horizontal, {{new ProfileEditor(document, false), 1},
                                              {new ProfileEditor(document, true), 1}}),
                       27);
}

}  // namespace hullvar::gui
