// Written by `npm run generate` from openapi.json.

export interface paths {
    "/api/v1/auth/register": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an account and sign in
         * @description **Access:** anyone.
         */
        post: operations["register"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/check-username": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether a username is free
         * @description **Access:** anyone.
         */
        get: operations["checkUsername"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in
         * @description **Access:** anyone.
         */
        post: operations["login"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read your own account
         * @description **Access:** any signed-in user.
         */
        get: operations["getMe"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Trade a refresh token for a new pair
         * @description The old token still works for REFRESH_GRACE_PERIOD. Using it after that ends the session.
         *
         *     **Access:** anyone.
         */
        post: operations["refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End this session
         * @description **Access:** any signed-in user.
         */
        post: operations["logout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your sessions
         * @description **Access:** any signed-in user.
         */
        get: operations["listSessions"];
        put?: never;
        post?: never;
        /**
         * End all your sessions but this one
         * @description **Access:** any signed-in user.
         */
        delete: operations["endOtherSessions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/sessions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End one of your sessions
         * @description **Access:** any signed-in user.
         */
        delete: operations["endSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/verify-email": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The page that a verification link opens
         * @description Opening it changes nothing, because mail scanners follow links. Its form sends the token.
         *
         *     **Access:** anyone.
         */
        get: operations["showVerifyEmailPage"];
        put?: never;
        /**
         * Verify an email address
         * @description **Access:** anyone.
         */
        post: operations["verifyEmail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/resend-verification": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send the verification link again
         * @description The answer is the same whether or not the address has an account.
         *
         *     **Access:** anyone.
         */
        post: operations["resendVerification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/password/reset-request": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a password reset link
         * @description The answer is the same whether or not the address has an account.
         *
         *     **Access:** anyone.
         */
        post: operations["requestPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/password/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Set a new password with a reset token
         * @description Ends every session. Two-factor login stays on.
         *
         *     **Access:** anyone.
         */
        post: operations["resetPassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/password/change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change your password
         * @description Ends every session but this one.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["changePassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/reset-password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The page that a password reset link opens
         * @description Opening it changes nothing, because mail scanners follow links. Its form sends the token.
         *
         *     **Access:** anyone.
         */
        get: operations["showResetPasswordPage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/two-factor": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether two-factor login is on
         * @description **Access:** any signed-in user.
         */
        get: operations["getTwoFactor"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/two-factor/setup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a secret for an authenticator app
         * @description Login does not change until POST /auth/two-factor/enable has seen a code.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["setUpTwoFactor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/two-factor/enable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Switch two-factor login on
         * @description Ends every session but this one.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["enableTwoFactor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/two-factor/recovery-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace your recovery codes
         * @description **Access:** any signed-in user.
         */
        post: operations["renewRecoveryCodes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/two-factor/disable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Switch two-factor login off
         * @description **Access:** any signed-in user.
         */
        post: operations["disableTwoFactor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{id}/two-factor": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Switch off another user's two-factor login
         * @description For someone who has lost the authenticator and the recovery codes. They are told by mail.
         *
         *     **Access:** admins.
         */
        delete: operations["disableUserTwoFactor"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/creator": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take the creator role
         * @description The access token in hand keeps working. Any role but `user` is kept as it is.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["becomeCreator"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read your private settings
         * @description **Access:** any signed-in user.
         */
        get: operations["getSettings"];
        /**
         * Change your private settings
         * @description Fields left out stay as they are.
         *
         *     **Access:** any signed-in user.
         */
        put: operations["updateSettings"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export your data
         * @description **Access:** any signed-in user.
         */
        get: operations["exportAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete your account
         * @description This cannot be undone. The books stay whole, and buyers keep what they bought from you.
         *
         *     **Access:** any signed-in user.
         */
        delete: operations["deleteAccount"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/by-username/{username}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find a public profile by name
         * @description **Access:** anyone; a token widens what is seen.
         */
        get: operations["getUserByUsername"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a public profile
         * @description **Access:** anyone; a token widens what is seen.
         */
        get: operations["getUser"];
        /**
         * Change a profile
         * @description Fields left out stay as they are.
         *
         *     **Access:** the owner or an admin.
         */
        put: operations["updateUser"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{id}/completion": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See what a profile lacks
         * @description **Access:** the owner or an admin.
         */
        get: operations["getProfileCompletion"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/avatar": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Upload your avatar
         * @description Its URL becomes your `avatar_url`.
         *
         *     **Access:** any signed-in user.
         */
        put: operations["setAvatar"];
        post?: never;
        /**
         * Remove your avatar
         * @description **Access:** any signed-in user.
         */
        delete: operations["deleteAvatar"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{id}/avatar": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a user's uploaded avatar
         * @description 404 when there is none.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getAvatar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List users, newest first
         * @description **Access:** admins.
         */
        get: operations["listUsers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an account
         * @description **Access:** admins.
         */
        get: operations["getManagedUser"];
        put?: never;
        post?: never;
        /**
         * Delete a user's account
         * @description **Access:** admins.
         */
        delete: operations["deleteUser"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{id}/role": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set a user's role
         * @description **Access:** admins.
         */
        put: operations["setUserRole"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{id}/suspension": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Suspend a user
         * @description Ends their sessions, refuses their logins, and takes what they made out of public view.
         *
         *     **Access:** admins.
         */
        put: operations["suspendUser"];
        post?: never;
        /**
         * Lift a suspension
         * @description **Access:** admins.
         */
        delete: operations["reinstateUser"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/chat/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a token for the chat server
         * @description Short-lived, with the audience `veza-chat`, and useless against this API.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["createChatToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/logs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the audit trail, newest first
         * @description **Access:** admins.
         */
        get: operations["listAuditLogs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/stats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count audit records over a period
         * @description **Access:** admins.
         */
        get: operations["getAuditStats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/suspicious": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find suspicious activity in a period, with its evidence
         * @description **Access:** admins.
         */
        get: operations["listSuspiciousActivity"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List and search tracks
         * @description Public tracks, and the caller's own private ones.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["listTracks"];
        put?: never;
        /**
         * Upload a track
         * @description Form values win over tags, and tags over the file name. The track starts as `processing`.
         *
         *     **Access:** any role but `user`.
         */
        post: operations["uploadTrack"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a track
         * @description A buyer sees the audio version that they hold, even of a private track.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getTrack"];
        /**
         * Change a track
         * @description A field that is left out stays; null clears it. Making a public track private pauses its products.
         *
         *     **Access:** the owner or an admin.
         */
        put: operations["updateTrack"];
        post?: never;
        /**
         * Delete a track
         * @description Its products are withdrawn and its share links end. Buyers keep the version that they bought.
         *
         *     **Access:** the owner or an admin.
         */
        delete: operations["deleteTrack"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/shared/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Open a share link
         * @description **Access:** anyone.
         */
        get: operations["openShare"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/share": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a share link
         * @description While the track is on sale, a link that was made before the sale gives only the preview.
         *
         *     **Access:** the owner or an admin.
         */
        post: operations["createShare"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/shares": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a track's share links
         * @description Newest first. An expired link stays in the list for 30 days.
         *
         *     **Access:** the owner or an admin.
         */
        get: operations["listShares"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/share/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke a share link
         * @description The stream and download URLs that came from it end too.
         *
         *     **Access:** the owner or an admin.
         */
        delete: operations["revokeShare"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See who changed what and when
         * @description Newest first. Only the owner sees the old and new values.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getTrackHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a track's audio versions
         * @description Newest first. An old version's audio is only for the owner and for those who bought it.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["listTrackVersions"];
        put?: never;
        /**
         * Replace a track's audio
         * @description The earlier versions are kept, and buyers keep the one they bought.
         *
         *     **Access:** the owner or an admin.
         */
        post: operations["uploadTrackVersion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/stats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read plays, likes and downloads
         * @description The totals since the upload, and the latest days one by one.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getTrackStats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/internal/tracks/{id}/stream-ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take the stream server's report
         * @description Sets the track's `stream_status`, `stream_manifest_url` and `stream_error`. Its `status` stays.
         *
         *     **Access:** whoever holds the signature or key that the route asks for.
         */
        post: operations["reportStream"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List and search products
         * @description What can be bought of public tracks, and all of the caller's own products.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["listProducts"];
        put?: never;
        /**
         * List a track for sale
         * @description Switches `downloadable` off. Those with no licence then hear a 30 s preview.
         *
         *     **Access:** any role but `user`.
         */
        post: operations["createProduct"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/products/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a product
         * @description **Access:** anyone; a token widens what is seen.
         */
        get: operations["getProduct"];
        /**
         * Change a product
         * @description Orders keep the price and terms that they were made with.
         *
         *     **Access:** the owner or an admin.
         */
        put: operations["updateProduct"];
        post?: never;
        /**
         * Withdraw a product from sale
         * @description Buyers keep their licences.
         *
         *     **Access:** the owner or an admin.
         */
        delete: operations["deleteProduct"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/like": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Like a track
         * @description A repeat changes nothing.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["likeTrack"];
        /**
         * Take a like back
         * @description A repeat changes nothing.
         *
         *     **Access:** any signed-in user.
         */
        delete: operations["unlikeTrack"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/likes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See who likes a track
         * @description Latest first.
         *
         *     **Access:** any signed-in user.
         */
        get: operations["listTrackLikes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/likes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the tracks that you like
         * @description Latest like first, without the tracks that have been hidden since.
         *
         *     **Access:** any signed-in user.
         */
        get: operations["listLikedTracks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/comments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a track's comments
         * @description **Access:** anyone; a token widens what is seen.
         */
        get: operations["listComments"];
        put?: never;
        /**
         * Comment on a track
         * @description Everyone who can see the track, now or later, can read it.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["createComment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Edit a comment
         * @description **Access:** its author or an admin.
         */
        put: operations["updateComment"];
        post?: never;
        /**
         * Delete a comment
         * @description **Access:** its author, the track's owner or an admin.
         */
        delete: operations["deleteComment"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/playlists": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List playlists
         * @description The public ones, and those that the caller owns or collaborates on.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["listPlaylists"];
        put?: never;
        /**
         * Make a playlist
         * @description **Access:** any signed-in user.
         */
        post: operations["createPlaylist"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/playlists/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a playlist with its entries
         * @description Tracks that the caller cannot see are left out, and are not counted.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getPlaylist"];
        /**
         * Change a playlist
         * @description A field that is left out stays; null clears the description.
         *
         *     **Access:** the owner or an admin.
         */
        put: operations["updatePlaylist"];
        post?: never;
        /**
         * Delete a playlist
         * @description **Access:** the owner or an admin.
         */
        delete: operations["deletePlaylist"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/playlists/{id}/tracks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a playlist's entries in order
         * @description **Access:** anyone; a token widens what is seen.
         */
        get: operations["listPlaylistTracks"];
        put?: never;
        /**
         * Add a track to a playlist
         * @description A private track stays hidden from the other people who see the playlist.
         *
         *     **Access:** the playlist's owner, its editors or an admin.
         */
        post: operations["addPlaylistTrack"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/playlists/{id}/tracks/{track_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Move a track within a playlist
         * @description **Access:** the playlist's owner, its editors or an admin.
         */
        put: operations["movePlaylistTrack"];
        post?: never;
        /**
         * Take a track out of a playlist
         * @description **Access:** the playlist's owner, its editors or an admin.
         */
        delete: operations["removePlaylistTrack"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/playlists/{id}/collaborators": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a playlist's editors and viewers
         * @description **Access:** the playlist's owner, its collaborators or an admin.
         */
        get: operations["listCollaborators"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/playlists/{id}/collaborators/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Add a collaborator, or change their role
         * @description **Access:** the owner or an admin.
         */
        put: operations["setCollaborator"];
        post?: never;
        /**
         * Remove a collaborator, or leave a playlist
         * @description The tracks that they added stay.
         *
         *     **Access:** the playlist's owner, that collaborator or an admin.
         */
        delete: operations["removeCollaborator"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/playlists/{id}/cover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a playlist's uploaded cover
         * @description 404 when there is none.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getPlaylistCover"];
        /**
         * Upload a playlist's cover
         * @description **Access:** the owner or an admin.
         */
        put: operations["setPlaylistCover"];
        post?: never;
        /**
         * Remove a playlist's uploaded cover
         * @description **Access:** the owner or an admin.
         */
        delete: operations["deletePlaylistCover"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/releases": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List and search releases
         * @description The public ones, and the caller's own.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["listReleases"];
        put?: never;
        /**
         * Make an album, an EP or a single
         * @description **Access:** any role but `user`.
         */
        post: operations["createRelease"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/releases/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a release with its tracks
         * @description Tracks that the caller cannot see are left out, and are not counted.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getRelease"];
        /**
         * Change a release
         * @description A field that is left out stays; null clears the date or the description.
         *
         *     **Access:** the owner or an admin.
         */
        put: operations["updateRelease"];
        post?: never;
        /**
         * Delete a release
         * @description Its tracks stay.
         *
         *     **Access:** the owner or an admin.
         */
        delete: operations["deleteRelease"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/releases/{id}/cover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a release's uploaded cover
         * @description 404 when there is none: `cover_url` then points to the cover of a track.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getReleaseCover"];
        /**
         * Upload a release's cover
         * @description **Access:** the owner or an admin.
         */
        put: operations["setReleaseCover"];
        post?: never;
        /**
         * Remove a release's uploaded cover
         * @description **Access:** the owner or an admin.
         */
        delete: operations["deleteReleaseCover"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/uploads": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a resumable upload
         * @description The tus endpoint. `Location` is the URL to which the bytes go.
         *
         *     **Access:** for a new track, any role but `user`; for a new version, the owner of the track or an admin.
         */
        post: operations["createUpload"];
        delete?: never;
        /**
         * Learn the tus version, extensions and size limit
         * @description **Access:** anyone.
         */
        options: operations["describeUploads"];
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/uploads/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an upload's progress and track
         * @description **Access:** the user who started the upload.
         */
        get: operations["getUpload"];
        put?: never;
        post?: never;
        /**
         * Give up a resumable upload
         * @description **Access:** the user who started the upload.
         */
        delete: operations["deleteUpload"];
        options?: never;
        /**
         * Learn in `Upload-Offset` where to resume
         * @description **Access:** the user who started the upload.
         */
        head: operations["getUploadOffset"];
        /**
         * Send bytes of a resumable upload
         * @description The answer to the last bytes names the track in `Veza-Track-Id`.
         *
         *     **Access:** the user who started the upload.
         */
        patch: operations["appendToUpload"];
        trace?: never;
    };
    "/api/v1/tracks/{id}/reprocess": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Process a failed track again
         * @description **Access:** the owner or an admin.
         */
        post: operations["reprocessTrack"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/renditions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See how far background rendering has come
         * @description It makes HLS, moved previews, and new files for the tracks that an earlier release stored.
         *
         *     **Access:** admins.
         */
        get: operations["getRenditionProgress"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/renditions/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Try the failed background renderings again
         * @description **Access:** admins.
         */
        post: operations["retryRenditions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/storage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See how much storage you use
         * @description **Access:** any signed-in user.
         */
        get: operations["getStorageUse"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/cover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a track's cover
         * @description The uploaded picture, or else the one in its tags. JPEG or WebP; 404 when there is none.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getTrackCover"];
        /**
         * Upload a track's cover
         * @description It replaces the picture from the tags, for every audio version.
         *
         *     **Access:** the owner or an admin.
         */
        put: operations["setTrackCover"];
        post?: never;
        /**
         * Remove a track's cover
         * @description Whether it was uploaded or came from the tags. The original audio file is not changed.
         *
         *     **Access:** the owner or an admin.
         */
        delete: operations["deleteTrackCover"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/download": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the original file
         * @description For the owner, a licence holder, a download link, or anyone who can see a `downloadable` track.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["downloadTrack"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/stream": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Play a track
         * @description MP3. The public may get a preview: see `public_playback`.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["streamTrack"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/plays": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report a play
         * @description For a player that uses HLS or `count=false`. A listener counts once in 30 minutes, however reported.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        post: operations["reportPlay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/waveform": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a track's peaks, for drawing its waveform
         * @description **Access:** anyone; a token widens what is seen.
         */
        get: operations["getTrackWaveform"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tracks/{id}/hls/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Play a track by HLS
         * @description AAC at 160 and 96 kbit/s, under the same rights as the MP3. Start at `hls_url`. It counts no play.
         *
         *     **Access:** anyone; a token widens what is seen.
         */
        get: operations["getTrackHlsFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what you bought and sold
         * @description **Access:** any signed-in user.
         */
        get: operations["listOrders"];
        put?: never;
        /**
         * Order products
         * @description A free order is completed at once. Any other stays `pending` until the provider reports its payment.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["createOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/orders/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an order
         * @description A seller sees only their own items. The buyer also gets `payment`, while it can still be paid.
         *
         *     **Access:** the order's buyer, its sellers or an admin.
         */
        get: operations["getOrder"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/orders/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel an unpaid order
         * @description Safe to repeat. A payment that the buyer has already begun can still arrive and complete the order.
         *
         *     **Access:** the order's buyer or an admin.
         */
        post: operations["cancelOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/licenses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your licences
         * @description **Access:** any signed-in user.
         */
        get: operations["listLicenses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/download/{product_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a download URL for a product that you hold
         * @description **Access:** a holder of an active licence for the product.
         */
        get: operations["getDownloadUrl"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/licenses/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the audio that a licence was bought for
         * @description **Access:** whoever holds the signature or key that the route asks for.
         */
        get: operations["downloadLicensedFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/orders/{id}/refund": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Refund an order, wholly or in part
         * @description The answer is `pending`, also when the outcome at the provider is unknown. A licence ends when its item is wholly refunded.
         *
         *     **Access:** the order's buyer, its sellers or an admin.
         */
        post: operations["refundOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/orders/{id}/refund-requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask the seller for a refund
         * @description Each seller of the items gets a request of their own, which holds that seller's payout while it is open.
         *
         *     **Access:** the order's buyer.
         */
        post: operations["createRefundRequest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/refund-requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the refund requests that you made and received
         * @description **Access:** any signed-in user.
         */
        get: operations["listRefundRequests"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/refund-requests/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve a refund request
         * @description Opens a refund of what remains of its items, also after the refund window.
         *
         *     **Access:** its seller or an admin.
         */
        post: operations["approveRefundRequest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/refund-requests/{id}/decline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decline a refund request
         * @description **Access:** its seller or an admin.
         */
        post: operations["declineRefundRequest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/seller/balance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get your balance in each currency
         * @description **Access:** any signed-in user.
         */
        get: operations["getSellerBalance"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/seller/transfers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your share of each order, and whether it is paid out
         * @description **Access:** any signed-in user.
         */
        get: operations["listSellerTransfers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/seller/statement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download your statement as CSV
         * @description One row for each posting, oldest first, with amounts as decimals.
         *
         *     **Access:** any signed-in user.
         */
        get: operations["getSellerStatement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/seller/account": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether Stripe can pay you
         * @description **Access:** any signed-in user.
         */
        get: operations["getSellerAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/marketplace/seller/onboarding": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a link to Stripe Connect onboarding
         * @description **Access:** any signed-in user.
         */
        post: operations["startSellerOnboarding"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{id}/payout-hold": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the hold on a seller's payouts
         * @description **Access:** admins.
         */
        get: operations["getPayoutHold"];
        /**
         * Hold a seller's payouts
         * @description They keep selling, and refunds are still taken back. A second call replaces the reason.
         *
         *     **Access:** admins.
         */
        put: operations["holdPayouts"];
        post?: never;
        /**
         * Lift the hold on a seller's payouts
         * @description Also for a deleted account. A suspension or a takedown keeps holding until it is lifted too.
         *
         *     **Access:** admins.
         */
        delete: operations["liftPayoutHold"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/held-payouts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the unsent transfers that are held, newest first
         * @description **Access:** admins.
         */
        get: operations["listHeldPayouts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/hyperswitch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Receive a payment, refund or dispute event
         * @description Takes Hyperswitch's envelope, flat fields, or those fields under `object`, signed with the hex HMAC-SHA512 of the body. An unknown id or type, a status that is not final and a replay are 200 and change nothing.
         *
         *     **Access:** whoever holds the signature or key that the route asks for.
         */
        post: operations["receiveHyperswitchWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/stripe": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Receive a change to a seller's Stripe account
         * @description **Access:** whoever holds the signature or key that the route asks for.
         */
        post: operations["receiveStripeWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/alerts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the money matters that need a person
         * @description Unknown outcomes, contradictions, mismatched amounts and failed transfers, newest first.
         *
         *     **Access:** admins.
         */
        get: operations["listAlerts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/alerts/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Act on an alert
         * @description Every action is audited. `recheck`, and `retry` of a transfer, leave it open until the matter clears.
         *
         *     **Access:** admins.
         */
        post: operations["resolveAlert"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/ledger/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check postings, balances, orders, refunds, licences and transfers against each other
         * @description It reads every row in one snapshot and blocks no sale.
         *
         *     **Access:** admins.
         */
        get: operations["verifyLedger"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find orders
         * @description **Access:** admins.
         */
        get: operations["searchOrders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{id}/balance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a seller's balances, as they see them
         * @description **Access:** admins.
         */
        get: operations["getUserBalance"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/orders/{id}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See all that happened to an order, with its ledger entries
         * @description **Access:** admins.
         */
        get: operations["getOrderTimeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/orders/{id}/sync": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read an order's payment, refunds and disputes from the provider, and book what is new
         * @description **Access:** admins.
         */
        post: operations["syncOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/provider-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the webhooks from the payment providers as they were received
         * @description **Access:** admins.
         */
        get: operations["listProviderEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/abuse-reports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report abuse, or appeal a takedown
         * @description The subject's owner is not told who reported it.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["createAbuseReport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/abuse-reports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List abuse reports and appeals
         * @description Open ones come oldest first, resolved ones newest first.
         *
         *     **Access:** admins.
         */
        get: operations["listAbuseReports"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/abuse-reports/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decide a report or an appeal
         * @description **Access:** admins.
         */
        post: operations["resolveAbuseReport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/takedowns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the takedowns that stand
         * @description **Access:** admins.
         */
        get: operations["listTakedowns"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/tracks/{id}/takedown": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Take a track down
         * @description Stops every delivery and sale, holds its unsent payouts and refuses its bytes. It works on a deleted track too.
         *
         *     **Access:** admins.
         */
        put: operations["takeDownTrack"];
        post?: never;
        /**
         * Lift a takedown
         * @description **Access:** admins.
         */
        delete: operations["liftTakedown"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhook-endpoints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your webhook endpoints
         * @description **Access:** any signed-in user.
         */
        get: operations["listWebhookEndpoints"];
        put?: never;
        /**
         * Have events sent to a URL
         * @description It receives the events that its owner may see, signed by the Standard Webhooks specification.
         *
         *     **Access:** any signed-in user.
         */
        post: operations["createWebhookEndpoint"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhook-endpoints/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a webhook endpoint
         * @description **Access:** the owner or an admin.
         */
        get: operations["getWebhookEndpoint"];
        /**
         * Change, disable or enable a webhook endpoint
         * @description Fields left out stay.
         *
         *     **Access:** the owner or an admin.
         */
        put: operations["updateWebhookEndpoint"];
        post?: never;
        /**
         * Delete a webhook endpoint and its deliveries
         * @description **Access:** the owner or an admin.
         */
        delete: operations["deleteWebhookEndpoint"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhook-endpoints/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace an endpoint's secret
         * @description For 24 hours deliveries are signed with the old secret as well as the new.
         *
         *     **Access:** the owner or an admin.
         */
        post: operations["rotateWebhookSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhook-endpoints/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an endpoint's deliveries with their attempts
         * @description **Access:** the owner or an admin.
         */
        get: operations["listWebhookDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhook-endpoints/{id}/deliveries/{delivery_id}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a delivery again
         * @description It goes out at once, with the same `webhook-id` and a fresh set of retries.
         *
         *     **Access:** the owner or an admin.
         */
        post: operations["resendWebhookDelivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Whether the process runs
         * @description Also served at the root. No credential is needed, and none is looked at.
         *
         *     **Access:** anyone.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Liveness probe
         * @description Also served at the root. No credential is needed, and none is looked at.
         *
         *     **Access:** anyone.
         */
        get: operations["getLiveness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Readiness probe
         * @description Also served at the root. No credential is needed, and none is looked at.
         *
         *     **Access:** anyone.
         */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The state of every dependency
         * @description Also served at the root. No credential is needed, and none is looked at.
         *
         *     **Access:** anyone.
         */
        get: operations["getStatus"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Prometheus metrics
         * @description Also served at the root.
         *
         *     **Access:** anyone, unless METRICS_TOKEN is set, which is then the bearer token.
         */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/debug/pprof/profile": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A CPU profile of this process, in pprof's format
         * @description **Access:** admins.
         */
        get: operations["getCpuProfile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/debug/pprof/heap": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A heap profile of this process, in pprof's format
         * @description What was allocated while sampling and is still held at the end.
         *
         *     **Access:** admins.
         */
        get: operations["getHeapProfile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        AccountView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /** @example night_owl */
            username: string;
            /**
             * @example user
             * @enum {string}
             */
            role: "user" | "admin" | "creator" | "premium" | "artist" | "producer" | "label";
            /** @example Night Owl */
            display_name: string | null;
            /** @example Field recordings and slow techno. */
            bio: string | null;
            /** @example Lisbon */
            location: string | null;
            /** @example https://example.com */
            website: string | null;
            /** @example https://example.com/avatar.png */
            avatar_url: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /** @example buyer@example.com */
            email: string;
            /** @example true */
            email_verified: boolean;
        };
        TokensView: {
            user: components["schemas"]["AccountView"];
            /** @example eyJhbGciOiJIUzI1NiJ9.e30.signature */
            access_token: string;
            /**
             * @description Seconds until the access token expires.
             * @example 900
             */
            expires_in: number;
            /**
             * @description Left out in cookie mode.
             * @example Zk1xS2h0b3JkZXItZXhhbXBsZQ
             */
            refresh_token?: string;
            /**
             * @description Cookie mode only: send it as `X-CSRF-Token`.
             * @example Y3NyZi1leGFtcGxl
             */
            csrf_token?: string;
        };
        RegisterInput: {
            /** @example night_owl */
            username: string;
            /**
             * Format: email
             * @example buyer@example.com
             */
            email: string;
            /** @example correct horse battery */
            password: string;
            /**
             * @description `cookie` keeps the refresh token in an HttpOnly cookie.
             * @example token
             * @enum {string}
             */
            session?: "token" | "cookie";
        };
        AvailabilityView: {
            /** @example true */
            available: boolean;
        };
        LoginInput: {
            /** @example correct horse battery */
            password: string;
            /**
             * @description With two-factor login on.
             * @example 492039
             */
            totp_code?: string;
            /**
             * @description In place of `totp_code`.
             * @example 7hq2-m9xd-4tbe-k0vw
             */
            recovery_code?: string;
            /** @example buyer@example.com */
            email: string;
            /**
             * @description `cookie` keeps the refresh token in an HttpOnly cookie.
             * @example token
             * @enum {string}
             */
            session?: "token" | "cookie";
        };
        RefreshInput: {
            /**
             * @description Leave it out in cookie mode.
             * @example Zk1xS2h0b3JkZXItZXhhbXBsZQ
             */
            refresh_token?: string;
        };
        MessageView: {
            /**
             * @description Fit to show to the user.
             * @example Done.
             */
            message: string;
        };
        SessionView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * @description Whether this request came from it.
             * @example true
             */
            current: boolean;
            /**
             * @description At the last refresh.
             * @example 203.0.113.7
             */
            ip_address: string | null;
            /** @example Mozilla/5.0 */
            user_agent: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            refreshed_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            expires_at: string;
        };
        MailTokenInput: {
            /**
             * @description From the link in the mail.
             * @example Zk1xS2h0b3JkZXItZXhhbXBsZQ
             */
            token: string;
        };
        EmailInput: {
            /**
             * Format: email
             * @example buyer@example.com
             */
            email: string;
        };
        PasswordResetInput: {
            /**
             * @description From the link in the mail.
             * @example Zk1xS2h0b3JkZXItZXhhbXBsZQ
             */
            token: string;
            /** @example correct horse battery */
            password: string;
        };
        PasswordChangeInput: {
            /** @example correct horse battery */
            current_password: string;
            /** @example correct horse battery */
            new_password: string;
        };
        TwoFactorView: {
            /** @example true */
            enabled: boolean;
            /** @example 10 */
            recovery_codes_left: number;
        };
        EnrolmentView: {
            /**
             * @description Base 32, to type into an authenticator.
             * @example JBSWY3DPEHPK3PXP
             */
            secret: string;
            /**
             * @description To show as a QR code.
             * @example otpauth://totp/Veza:buyer%40example.com?secret=JBSWY3DPEHPK3PXP
             */
            otpauth_url: string;
        };
        PasswordInput: {
            /** @example correct horse battery */
            password: string;
        };
        RecoveryCodesView: {
            /**
             * @description Shown once; each works once.
             * @example [
             *       "7hq2-m9xd-4tbe-k0vw"
             *     ]
             */
            recovery_codes: string[];
        };
        TotpInput: {
            /** @example 492039 */
            totp_code: string;
        };
        ProofInput: {
            /** @example correct horse battery */
            password: string;
            /**
             * @description With two-factor login on.
             * @example 492039
             */
            totp_code?: string;
            /**
             * @description In place of `totp_code`.
             * @example 7hq2-m9xd-4tbe-k0vw
             */
            recovery_code?: string;
        };
        AdminReasonInput: {
            /**
             * @description For admins only. The audit trail keeps it for good.
             * @example Sold tracks made by others.
             */
            reason?: string;
        };
        UserSettingsView: {
            /**
             * @description A private profile is 404 to all but its owner and admins.
             * @example public
             * @enum {string}
             */
            profile_visibility: "public" | "private";
            /** @example en */
            language: string;
            /** @example Europe/Paris */
            timezone: string;
            /**
             * @example system
             * @enum {string}
             */
            theme: "system" | "light" | "dark";
            /** @example true */
            autoplay: boolean;
        };
        UserSettingsInput: {
            /**
             * @example public
             * @enum {string}
             */
            profile_visibility?: "public" | "private";
            /** @example pt-BR */
            language?: string;
            /** @example Europe/Paris */
            timezone?: string;
            /**
             * @example system
             * @enum {string}
             */
            theme?: "system" | "light" | "dark";
            /** @example true */
            autoplay?: boolean;
        };
        ExportView: {
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            exported_at: string;
            user: components["schemas"]["AccountView"];
            settings: components["schemas"]["UserSettingsView"];
            /**
             * @description One key per area.
             * @example {
             *       "tracks": []
             *     }
             */
            data: {
                [key: string]: unknown;
            };
        };
        DeleteAccountInput: {
            /** @example correct horse battery */
            password: string;
            /**
             * @description Gives up money that is owed to you and cannot be sent, which otherwise blocks the deletion.
             * @example true
             */
            forfeit_balance?: boolean;
        };
        ProfileView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /** @example night_owl */
            username: string;
            /**
             * @example user
             * @enum {string}
             */
            role: "user" | "admin" | "creator" | "premium" | "artist" | "producer" | "label";
            /** @example Night Owl */
            display_name: string | null;
            /** @example Field recordings and slow techno. */
            bio: string | null;
            /** @example Lisbon */
            location: string | null;
            /** @example https://example.com */
            website: string | null;
            /** @example https://example.com/avatar.png */
            avatar_url: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        ProfileInput: {
            /** @example night_owl */
            username?: string;
            /**
             * @description Null or blank clears it.
             * @example Night Owl
             */
            display_name?: string | null;
            /**
             * @description Null or blank clears it.
             * @example Slow techno.
             */
            bio?: string | null;
            /**
             * @description Null or blank clears it.
             * @example Lisbon
             */
            location?: string | null;
            /**
             * Format: uri
             * @description Null or blank clears it.
             * @example https://example.com
             */
            website?: string | null;
            /**
             * Format: uri
             * @description Null or blank clears it.
             * @example https://example.com/avatar.png
             */
            avatar_url?: string | null;
        };
        CompletionView: {
            /** @example 50 */
            percentage: number;
            /**
             * @example [
             *       "bio",
             *       "website",
             *       "avatar_url"
             *     ]
             */
            missing_fields: ("username" | "display_name" | "bio" | "location" | "website" | "avatar_url")[];
        };
        ManagedUserView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /** @example night_owl */
            username: string;
            /**
             * @example user
             * @enum {string}
             */
            role: "user" | "admin" | "creator" | "premium" | "artist" | "producer" | "label";
            /** @example Night Owl */
            display_name: string | null;
            /** @example Field recordings and slow techno. */
            bio: string | null;
            /** @example Lisbon */
            location: string | null;
            /** @example https://example.com */
            website: string | null;
            /** @example https://example.com/avatar.png */
            avatar_url: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /** @example buyer@example.com */
            email: string;
            /** @example true */
            email_verified: boolean;
            /**
             * @example active
             * @enum {string}
             */
            status: "active" | "suspended" | "deleted";
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            suspended_at: string | null;
            /** @example Sold tracks made by others. */
            suspension_reason: string | null;
        };
        RoleInput: {
            /**
             * @description For admins only. The audit trail keeps it for good.
             * @example Sold tracks made by others.
             */
            reason?: string;
            /**
             * @example user
             * @enum {string}
             */
            role: "user" | "admin" | "creator" | "premium" | "artist" | "producer" | "label";
        };
        SuspensionInput: {
            /**
             * @description For admins only. The audit trail keeps it for good.
             * @example Sold tracks made by others.
             */
            reason?: string;
        };
        ChatTokenView: {
            /** @example eyJhbGciOiJIUzI1NiJ9.e30.signature */
            token: string;
            /**
             * @description Seconds within which to connect.
             * @example 300
             */
            expires_in: number;
            /**
             * @description Null while CHAT_SERVER_URL is unset.
             * @example wss://chat.example.com/ws
             */
            ws_url: string | null;
        };
        AuditLogView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @description Null for the system, a provider or a stranger.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            actor_id: string | null;
            /** @example user.role_changed */
            action: string;
            /** @example user */
            resource_type: string;
            /** @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3 */
            resource_id: string | null;
            /** @example 203.0.113.7 */
            ip_address: string | null;
            /** @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3 */
            request_id: string | null;
            /**
             * @example {
             *       "from": "user",
             *       "to": "creator"
             *     }
             */
            details: {
                [key: string]: unknown;
            };
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        AuditStatsView: {
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            from: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            to: string;
            /** @example 42 */
            total: number;
            /**
             * @example {
             *       "auth.login_succeeded": 42
             *     }
             */
            by_action: {
                [key: string]: number;
            };
            /**
             * @example {
             *       "user": 42
             *     }
             */
            by_resource_type: {
                [key: string]: number;
            };
            /**
             * @example {
             *       "2027-01-15": 42
             *     }
             */
            by_day: {
                [key: string]: number;
            };
        };
        FindingView: {
            /**
             * @example refresh_token_reuse
             * @enum {string}
             */
            kind: "refresh_token_reuse" | "password_guessing" | "many_accounts_from_one_address" | "denial_burst" | "download_then_refund";
            /** @example Five or more failed logins on one account within 15 minutes. */
            description: string;
            /**
             * @description `user:<id>`, `ip_address:<address>` or `unknown_account:<pseudonym>`.
             * @example user:3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            subject: string;
            /**
             * @description The most within one window of the detection.
             * @example 7
             */
            count: number;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            last_seen_at: string;
            /** @description The last ten records of that window, newest first. */
            evidence: components["schemas"]["AuditLogView"][];
        };
        SuspiciousActivityView: {
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            from: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            to: string;
            /** @description Of each kind, the 50 with the highest count. */
            findings: components["schemas"]["FindingView"][];
        };
        UserSummaryView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * @description Null for a private profile, except to its owner and admins.
             * @example night_owl
             */
            username: string | null;
            /**
             * @description Null for a private profile, except to its owner and admins.
             * @example Night Owl
             */
            display_name: string | null;
            /**
             * @description Null for a private profile, except to its owner and admins.
             * @example https://example.com/avatar.png
             */
            avatar_url: string | null;
        };
        TrackPriceView: {
            /** @example 1299 */
            unit_amount: number;
            /** @example EUR */
            currency: string;
        };
        TrackView: {
            /**
             * @description The number of the audio version.
             * @example 1
             */
            version: number;
            /**
             * @example processing
             * @enum {string}
             */
            status: "processing" | "ready" | "failed";
            /** @example The audio cannot be decoded. */
            failure_reason: string | null;
            /**
             * @example clean
             * @enum {string}
             */
            scan_status: "clean" | "unscanned";
            /** @example flac */
            codec: string | null;
            /** @example 214.6 */
            duration_seconds: number | null;
            /** @example 44100 */
            sample_rate: number | null;
            /** @example 2 */
            channels: number | null;
            /** @example -14.2 */
            loudness_lufs: number | null;
            /** @example 0.4 */
            true_peak_dbtp: number | null;
            /**
             * @description By how much the stream is turned down so that it does not clip. Loudness and peak are measured before this.
             * @example -1.4
             */
            stream_gain_db: number | null;
            /** @example 24117248 */
            size_bytes: number;
            /** @example audio/flac */
            content_type: string;
            /** @example Harbour Lights.flac */
            original_filename: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            owner: components["schemas"]["UserSummaryView"];
            /** @example Harbour Lights */
            title: string;
            /** @example Example Ensemble */
            artist: string | null;
            /** @example Night Ferry */
            album: string | null;
            /** @example House */
            genre: string | null;
            /**
             * @example [
             *       "House",
             *       "Garage"
             *     ]
             */
            genres: string[];
            /**
             * @example [
             *       "late night"
             *     ]
             */
            tags: string[];
            /** @example 122 */
            bpm: number | null;
            /** @example 121.97 */
            bpm_exact: number | null;
            /** @example F# minor */
            key: string | null;
            /** @example USS1Z9900001 */
            isrc: string | null;
            /** @example Recorded in one take. */
            description: string | null;
            /**
             * @example public
             * @enum {string}
             */
            visibility: "public" | "private";
            /**
             * Format: date-time
             * @description When a private track becomes public. Only the owner and admins see it.
             * @example 2027-01-15T09:30:00.000Z
             */
            publish_at: string | null;
            /** @example true */
            downloadable: boolean;
            /**
             * @description Those with no licence then hear a preview.
             * @example false
             */
            on_sale: boolean;
            /** @description The cheapest offer that can be bought now. */
            price: components["schemas"]["TrackPriceView"] | null;
            /**
             * Format: uuid
             * @description The oldest of its releases that the caller can see.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            release_id: string | null;
            /** @example 1204 */
            play_count: number;
            /** @example 87 */
            like_count: number;
            /** @example 9 */
            comment_count: number;
            /**
             * @description By the caller.
             * @example false
             */
            liked: boolean;
            /**
             * @example auto
             * @enum {string}
             */
            public_playback: "auto" | "full" | "preview";
            /** @example 45 */
            preview_start_seconds: number;
            /**
             * @description Whether this caller's `stream_url` plays a preview.
             * @example false
             */
            is_preview: boolean;
            /**
             * @description The length of what it plays.
             * @example 214.6
             */
            playable_seconds: number | null;
            /**
             * @description The same audio by HLS, once it is made.
             * @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/hls/master.m3u8
             */
            hls_url: string | null;
            /**
             * @description Needs no headers. Null if the caller may not download.
             * @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/download
             */
            download_url: string | null;
            /**
             * @description For an `<audio>` element. Good for an hour plus the duration.
             * @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/stream
             */
            stream_url: string;
            /**
             * @description Like `stream_url`, but even for an open track it gives 401 rather than other bytes. Play it; do not store it.
             * @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/stream?file=1-full-9c1f03ab
             */
            pinned_stream_url: string;
            /** @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/waveform */
            waveform_url: string;
            /** @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/cover */
            cover_url: string | null;
            /**
             * @description What the external stream server last reported; null without one. Veza's own processing is in `status`.
             * @example processing
             * @enum {string|null}
             */
            stream_status: "processing" | "ready" | "failed" | null;
            /**
             * @description From the external stream server. While the track is private or on sale, only its owner sees it.
             * @example https://stream.example.com/hls/master.m3u8
             */
            stream_manifest_url: string | null;
            /**
             * @description The external stream server's error, which only the owner sees. Veza's own is in `failure_reason`.
             * @example The segmenter ran out of disk.
             */
            stream_error: string | null;
            /**
             * Format: date-time
             * @description Set while an admin has taken the track down.
             * @example 2027-01-15T09:30:00.000Z
             */
            taken_down_at: string | null;
            /**
             * @description Only the owner and admins see it.
             * @example The rights holder has objected.
             */
            takedown_reason: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            updated_at: string;
        };
        TrackInput: {
            /** @example Harbour Lights */
            title?: string;
            /**
             * @description Null or blank clears it.
             * @example Example Ensemble
             */
            artist?: string | null;
            /**
             * @description Null or blank clears it.
             * @example Night Ferry
             */
            album?: string | null;
            /**
             * @description Null or blank clears it.
             * @example House
             */
            genre?: string | null;
            /**
             * @description `genre` is the first of these.
             * @example [
             *       "House"
             *     ]
             */
            genres?: string[];
            /**
             * @example [
             *       "late night"
             *     ]
             */
            tags?: string[];
            /** @example 122 */
            bpm?: number | null;
            /**
             * @description Also sets `bpm`, to the nearest whole number.
             * @example 122
             */
            bpm_exact?: number | null;
            /**
             * @description Null or blank clears it.
             * @example F# minor
             */
            key?: string | null;
            /**
             * @description In any case, with or without hyphens, spaces or an `ISRC` prefix. Null or blank clears it.
             * @example US-S1Z-99-00001
             */
            isrc?: string | null;
            /**
             * @description Null or blank clears it.
             * @example Recorded in one take.
             */
            description?: string | null;
            /**
             * @description A new track is public unless given, or it has a `publish_at`.
             * @example public
             * @enum {string}
             */
            visibility?: "public" | "private";
            /**
             * Format: date-time
             * @description A future time at which a private track becomes public. Null, or a change of `visibility`, clears it.
             * @example 2027-01-15T09:30:00.000Z
             */
            publish_at?: string | null;
            /**
             * @description Whether anyone who can see the track may download the original.
             * @example true
             */
            downloadable?: boolean;
            /**
             * @description What the public hears. `auto` is a preview while the track is on sale. With `preview` the public cannot download it either.
             * @example auto
             * @enum {string}
             */
            public_playback?: "auto" | "full" | "preview";
            /**
             * @description Where the preview starts, or as near as it fits. The preview is cut again in the background.
             * @example 45
             */
            preview_start_seconds?: number;
        };
        ShareTermsView: {
            /**
             * @example stream
             * @enum {string}
             */
            permission: "stream" | "download";
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            expires_at: string | null;
        };
        SharedTrackView: {
            track: components["schemas"]["TrackView"];
            share: components["schemas"]["ShareTermsView"];
            /**
             * @description Null when the holder of the link may only listen.
             * @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/download?share=mJ0x7Qe2vB9kLw4sT1yZc8HdN5rGa3Uf
             */
            download_url: string | null;
        };
        ShareWithTokenView: {
            /**
             * @example stream
             * @enum {string}
             */
            permission: "stream" | "download";
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            expires_at: string | null;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /** @example For mastering */
            label: string | null;
            /**
             * @description The audio version to which the link is pinned.
             * @example 1
             */
            version: number | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * @description Shown once.
             * @example mJ0x7Qe2vB9kLw4sT1yZc8HdN5rGa3Uf
             */
            token: string;
            /** @example https://veza.example.com/api/v1/tracks/shared/mJ0x7Qe2vB9kLw4sT1yZc8HdN5rGa3Uf */
            url: string;
        };
        ShareInput: {
            /**
             * @description `stream` unless given.
             * @example stream
             * @enum {string}
             */
            permission?: "stream" | "download";
            /**
             * Format: date-time
             * @description Unless given, the link lasts until it is revoked.
             * @example 2027-01-15T09:30:00.000Z
             */
            expires_at?: string;
            /**
             * @description Only the owner sees it.
             * @example For mastering
             */
            label?: string;
            /**
             * @description Pins the link to this audio version. Unless given, the link follows the current one.
             * @example 1
             */
            version?: number;
        };
        ShareView: {
            /**
             * @example stream
             * @enum {string}
             */
            permission: "stream" | "download";
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            expires_at: string | null;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /** @example For mastering */
            label: string | null;
            /**
             * @description The audio version to which the link is pinned.
             * @example 1
             */
            version: number | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        TrackChangeView: {
            /**
             * @description Counts from 1 for each track.
             * @example 2
             */
            number: number;
            /**
             * @example created
             * @enum {string}
             */
            action: "created" | "updated" | "version_added" | "deleted";
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            actor_id: string | null;
            /** @example example_user */
            actor_username: string | null;
            /**
             * @description The audio version that was current after the change.
             * @example 1
             */
            version: number;
            /**
             * @example [
             *       "title"
             *     ]
             */
            fields: string[];
            /**
             * @description Only the owner sees it.
             * @example {
             *       "title": {
             *         "from": "Demo 3",
             *         "to": "Harbour Lights"
             *       }
             *     }
             */
            changes: {
                [key: string]: unknown;
            } | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        VersionView: {
            /**
             * @description The number of the audio version.
             * @example 1
             */
            version: number;
            /**
             * @example processing
             * @enum {string}
             */
            status: "processing" | "ready" | "failed";
            /** @example The audio cannot be decoded. */
            failure_reason: string | null;
            /**
             * @example clean
             * @enum {string}
             */
            scan_status: "clean" | "unscanned";
            /** @example flac */
            codec: string | null;
            /** @example 214.6 */
            duration_seconds: number | null;
            /** @example 44100 */
            sample_rate: number | null;
            /** @example 2 */
            channels: number | null;
            /** @example -14.2 */
            loudness_lufs: number | null;
            /** @example 0.4 */
            true_peak_dbtp: number | null;
            /**
             * @description By how much the stream is turned down so that it does not clip. Loudness and peak are measured before this.
             * @example -1.4
             */
            stream_gain_db: number | null;
            /** @example 24117248 */
            size_bytes: number;
            /** @example audio/flac */
            content_type: string;
            /**
             * @description Of an earlier version, only the owner sees it.
             * @example Harbour Lights.flac
             */
            original_filename: string | null;
            /**
             * @description Only the owner sees it.
             * @example 9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08
             */
            sha256: string | null;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            uploaded_by: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        HistoryView: {
            history: components["schemas"]["TrackChangeView"][];
            /** @description The audio versions that this page of changes names. */
            versions: components["schemas"]["VersionView"][];
            /**
             * @description Pass as `cursor` for the next page.
             * @example null
             */
            next_cursor: string | null;
        };
        DayStatsView: {
            /** @example 120 */
            plays: number;
            /**
             * @description Given less taken back.
             * @example 8
             */
            likes: number;
            /** @example 3 */
            downloads: number;
            /**
             * Format: date
             * @description In UTC.
             * @example 2027-01-15
             */
            date: string;
        };
        TrackStatsView: {
            /** @example 120 */
            plays: number;
            /**
             * @description Given less taken back.
             * @example 8
             */
            likes: number;
            /** @example 3 */
            downloads: number;
            /** @description Oldest first, with zeros for a quiet day. */
            days: components["schemas"]["DayStatsView"][];
        };
        StreamReportView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /**
             * @example processing
             * @enum {string}
             */
            status: "processing" | "ready" | "failed";
        };
        StreamReportInput: {
            /**
             * @description `error` means `failed`.
             * @example ready
             * @enum {string}
             */
            status: "ready" | "processing" | "failed" | "error";
            /** @example https://stream.example.com/hls/master.m3u8 */
            manifest_url?: string;
            /** @example The segmenter ran out of disk. */
            error?: string;
            /**
             * @description The audio version that the report is about; the current one unless given.
             * @example 1
             */
            version?: number;
        };
        ProductTrackView: {
            /** @example Harbour Lights */
            title: string;
            /** @example Example Ensemble */
            artist: string | null;
            /** @example House */
            genre: string | null;
            /** @example 122 */
            bpm: number | null;
            /** @example F# minor */
            key: string | null;
            /**
             * @example [
             *       "late night"
             *     ]
             */
            tags: string[];
            /** @example 214.6 */
            duration_seconds: number | null;
            /**
             * @description The 30 s preview, for an `<audio>` element. A private track has none.
             * @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/stream
             */
            preview_url: string | null;
            /**
             * @description A private track has none.
             * @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/waveform
             */
            waveform_url: string | null;
            /**
             * @description A private track has none.
             * @example https://veza.example.com/api/v1/tracks/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/cover
             */
            cover_url: string | null;
        };
        ProductView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            seller_id: string;
            seller: components["schemas"]["UserSummaryView"];
            /**
             * Format: uuid
             * @description Null for a private track, except to its seller.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string | null;
            /** @example Harbour Lights (WAV lease) */
            title: string;
            /** @example The untagged master. */
            description: string | null;
            /** @example 1299 */
            unit_amount: number;
            /** @example EUR */
            currency: string;
            /** @example standard */
            license_type: string;
            /** @example Non-exclusive, for one release. */
            license_terms: string | null;
            /**
             * @description False while the seller is suspended, or the track has failed, is taken down or has been made private since.
             * @example true
             */
            purchasable: boolean;
            /** @description Null for a private track, except to its seller. */
            track: components["schemas"]["ProductTrackView"] | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            updated_at: string;
        };
        PriceWarningView: {
            /** @example unit_amount */
            field: string;
            /**
             * @example below_processor_minimum
             * @enum {string}
             */
            code: "below_processor_minimum";
            /** @example Payment processors may refuse an order of less than about 40.00 INR. */
            message: string;
        };
        SavedProductView: {
            product: components["schemas"]["ProductView"];
            /** @description To show to the seller. The product is saved all the same. */
            warnings: components["schemas"]["PriceWarningView"][];
        };
        CreateProductInput: {
            /**
             * @description Null or blank clears it.
             * @example The untagged master.
             */
            description?: string | null;
            /**
             * @description The seller's own name for the licence; `standard` unless given.
             * @example standard
             */
            license_type?: string;
            /**
             * @description Null or blank clears it.
             * @example Non-exclusive, for one release.
             */
            license_terms?: string | null;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /** @example Harbour Lights (WAV lease) */
            title: string;
            /**
             * @description In minor units: free, or at least 50.
             * @example 1299
             */
            unit_amount: number;
            /**
             * @description One of PRODUCT_CURRENCIES, where that is set.
             * @example EUR
             * @enum {string}
             */
            currency: "AED" | "AFN" | "ALL" | "AMD" | "ANG" | "AOA" | "ARS" | "AUD" | "AWG" | "AZN" | "BAM" | "BBD" | "BDT" | "BGN" | "BHD" | "BIF" | "BMD" | "BND" | "BOB" | "BRL" | "BSD" | "BTN" | "BWP" | "BYN" | "BZD" | "CAD" | "CDF" | "CHF" | "CLF" | "CLP" | "CNY" | "COP" | "CRC" | "CUP" | "CVE" | "CZK" | "DJF" | "DKK" | "DOP" | "DZD" | "EGP" | "ERN" | "ETB" | "EUR" | "FJD" | "FKP" | "GBP" | "GEL" | "GHS" | "GIP" | "GMD" | "GNF" | "GTQ" | "GYD" | "HKD" | "HNL" | "HTG" | "HUF" | "IDR" | "ILS" | "INR" | "IQD" | "IRR" | "ISK" | "JMD" | "JOD" | "JPY" | "KES" | "KGS" | "KHR" | "KMF" | "KPW" | "KRW" | "KWD" | "KYD" | "KZT" | "LAK" | "LBP" | "LKR" | "LRD" | "LSL" | "LYD" | "MAD" | "MDL" | "MGA" | "MKD" | "MMK" | "MNT" | "MOP" | "MRU" | "MUR" | "MVR" | "MWK" | "MXN" | "MYR" | "MZN" | "NAD" | "NGN" | "NIO" | "NOK" | "NPR" | "NZD" | "OMR" | "PAB" | "PEN" | "PGK" | "PHP" | "PKR" | "PLN" | "PYG" | "QAR" | "RON" | "RSD" | "RUB" | "RWF" | "SAR" | "SBD" | "SCR" | "SDG" | "SEK" | "SGD" | "SHP" | "SLE" | "SOS" | "SRD" | "SSP" | "STN" | "SVC" | "SYP" | "SZL" | "THB" | "TJS" | "TMT" | "TND" | "TOP" | "TRY" | "TTD" | "TWD" | "TZS" | "UAH" | "UGX" | "USD" | "UYU" | "UZS" | "VES" | "VND" | "VUV" | "WST" | "XAF" | "XCD" | "XOF" | "XPF" | "YER" | "ZAR" | "ZMW";
        };
        UpdateProductInput: {
            /**
             * @description Null or blank clears it.
             * @example The untagged master.
             */
            description?: string | null;
            /**
             * @description The seller's own name for the licence; `standard` unless given.
             * @example standard
             */
            license_type?: string;
            /**
             * @description Null or blank clears it.
             * @example Non-exclusive, for one release.
             */
            license_terms?: string | null;
            /** @example Harbour Lights (WAV lease) */
            title?: string;
            /**
             * @description In minor units: free, or at least 50.
             * @example 1299
             */
            unit_amount?: number;
            /**
             * @description One of PRODUCT_CURRENCIES, where that is set.
             * @example EUR
             * @enum {string}
             */
            currency?: "AED" | "AFN" | "ALL" | "AMD" | "ANG" | "AOA" | "ARS" | "AUD" | "AWG" | "AZN" | "BAM" | "BBD" | "BDT" | "BGN" | "BHD" | "BIF" | "BMD" | "BND" | "BOB" | "BRL" | "BSD" | "BTN" | "BWP" | "BYN" | "BZD" | "CAD" | "CDF" | "CHF" | "CLF" | "CLP" | "CNY" | "COP" | "CRC" | "CUP" | "CVE" | "CZK" | "DJF" | "DKK" | "DOP" | "DZD" | "EGP" | "ERN" | "ETB" | "EUR" | "FJD" | "FKP" | "GBP" | "GEL" | "GHS" | "GIP" | "GMD" | "GNF" | "GTQ" | "GYD" | "HKD" | "HNL" | "HTG" | "HUF" | "IDR" | "ILS" | "INR" | "IQD" | "IRR" | "ISK" | "JMD" | "JOD" | "JPY" | "KES" | "KGS" | "KHR" | "KMF" | "KPW" | "KRW" | "KWD" | "KYD" | "KZT" | "LAK" | "LBP" | "LKR" | "LRD" | "LSL" | "LYD" | "MAD" | "MDL" | "MGA" | "MKD" | "MMK" | "MNT" | "MOP" | "MRU" | "MUR" | "MVR" | "MWK" | "MXN" | "MYR" | "MZN" | "NAD" | "NGN" | "NIO" | "NOK" | "NPR" | "NZD" | "OMR" | "PAB" | "PEN" | "PGK" | "PHP" | "PKR" | "PLN" | "PYG" | "QAR" | "RON" | "RSD" | "RUB" | "RWF" | "SAR" | "SBD" | "SCR" | "SDG" | "SEK" | "SGD" | "SHP" | "SLE" | "SOS" | "SRD" | "SSP" | "STN" | "SVC" | "SYP" | "SZL" | "THB" | "TJS" | "TMT" | "TND" | "TOP" | "TRY" | "TTD" | "TWD" | "TZS" | "UAH" | "UGX" | "USD" | "UYU" | "UZS" | "VES" | "VND" | "VUV" | "WST" | "XAF" | "XCD" | "XOF" | "XPF" | "YER" | "ZAR" | "ZMW";
        };
        LikeStateView: {
            /**
             * @description Whether the caller likes the track.
             * @example true
             */
            liked: boolean;
            /**
             * @description How many people do.
             * @example 8
             */
            count: number;
        };
        LikeView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            user_id: string;
            /** @example example_user */
            username: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        LikesView: {
            /**
             * @description Whether the caller likes the track.
             * @example true
             */
            liked: boolean;
            /**
             * @description How many people do.
             * @example 8
             */
            count: number;
            likes: components["schemas"]["LikeView"][];
            /**
             * @description Pass as `cursor` for the next page.
             * @example null
             */
            next_cursor: string | null;
        };
        CommentView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            author_id: string;
            /** @example example_user */
            author_username: string;
            /**
             * @description Null for a private profile.
             * @example Example User
             */
            author_display_name: string | null;
            /**
             * @description Null for a private profile.
             * @example https://example.com/avatar.png
             */
            author_avatar_url: string | null;
            /** @example The bass comes in too early here. */
            body: string;
            /**
             * @description The audio version that it was written about.
             * @example 1
             */
            version: number;
            /** @example 42.5 */
            at_seconds: number | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            edited_at: string | null;
        };
        CreateCommentInput: {
            /** @example The bass comes in too early here. */
            body: string;
            /**
             * @description The moment of the current audio version that the comment is pinned to.
             * @example 0.25
             */
            at_seconds?: number;
        };
        UpdateCommentInput: {
            /** @example The bass comes in too early here. */
            body: string;
        };
        PlaylistView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            owner: components["schemas"]["UserSummaryView"];
            /** @example Night drive */
            title: string;
            /** @example Slow ones first. */
            description: string | null;
            /**
             * @example public
             * @enum {string}
             */
            visibility: "public" | "private";
            /**
             * @description The caller's part in it.
             * @example owner
             * @enum {string|null}
             */
            role: "owner" | "editor" | "viewer" | null;
            /**
             * @description Rises with each change to the details or the entries.
             * @example 4
             */
            revision: number;
            /**
             * @description Of the tracks that the caller can see.
             * @example 12
             */
            track_count: number;
            /**
             * @description The full length of those tracks.
             * @example 2575.2
             */
            duration_seconds: number;
            /**
             * @description The uploaded cover, or else that of the first public track that has one.
             * @example https://veza.example.com/api/v1/playlists/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/cover
             */
            cover_url: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            updated_at: string;
        };
        EntryView: {
            /**
             * @description From 0, among the tracks that the caller can see.
             * @example 0
             */
            position: number;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /**
             * Format: uuid
             * @description Null once that account is deleted.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            added_by: string | null;
            /**
             * @description Null once that account is deleted.
             * @example example_user
             */
            added_by_username: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            added_at: string;
            track: components["schemas"]["TrackView"];
        };
        PlaylistWithEntriesView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            owner: components["schemas"]["UserSummaryView"];
            /** @example Night drive */
            title: string;
            /** @example Slow ones first. */
            description: string | null;
            /**
             * @example public
             * @enum {string}
             */
            visibility: "public" | "private";
            /**
             * @description The caller's part in it.
             * @example owner
             * @enum {string|null}
             */
            role: "owner" | "editor" | "viewer" | null;
            /**
             * @description Rises with each change to the details or the entries.
             * @example 4
             */
            revision: number;
            /**
             * @description Of the tracks that the caller can see.
             * @example 12
             */
            track_count: number;
            /**
             * @description The full length of those tracks.
             * @example 2575.2
             */
            duration_seconds: number;
            /**
             * @description The uploaded cover, or else that of the first public track that has one.
             * @example https://veza.example.com/api/v1/playlists/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/cover
             */
            cover_url: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            updated_at: string;
            /** @description The first 100, in order. */
            entries: components["schemas"]["EntryView"][];
            /**
             * @description For GET /playlists/{id}/tracks.
             * @example null
             */
            entries_next_cursor: string | null;
        };
        CreatePlaylistInput: {
            /**
             * @description Null or blank clears it.
             * @example Slow ones first.
             */
            description?: string | null;
            /** @example Night drive */
            title: string;
            /**
             * @description Public unless given.
             * @example public
             * @enum {string}
             */
            visibility?: "public" | "private";
        };
        UpdatePlaylistInput: {
            /**
             * @description Null or blank clears it.
             * @example Slow ones first.
             */
            description?: string | null;
            /** @example Night drive */
            title?: string;
            /**
             * @example public
             * @enum {string}
             */
            visibility?: "public" | "private";
        };
        PlacedEntryView: {
            entry: components["schemas"]["EntryView"];
            /**
             * @description The playlist's, after the change.
             * @example 2
             */
            revision: number;
        };
        AddEntryInput: {
            /**
             * @description The playlist's `revision` as last read. The change is refused if another came first.
             * @example 1
             */
            revision?: number;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /**
             * @description From 0, among the tracks that the caller can see. Past the end means last. Last unless given.
             * @example 0
             */
            position?: number;
        };
        MoveEntryInput: {
            /**
             * @description The playlist's `revision` as last read. The change is refused if another came first.
             * @example 1
             */
            revision?: number;
            /**
             * @description From 0, among the tracks that the caller can see. Past the end means last.
             * @example 0
             */
            position: number;
        };
        CollaboratorView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            user_id: string;
            /** @example example_user */
            username: string;
            /**
             * @example editor
             * @enum {string}
             */
            role: "editor" | "viewer";
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            added_at: string;
        };
        CollaboratorInput: {
            /**
             * @description A viewer sees the playlist while it is private. An editor also adds, moves and removes tracks.
             * @example editor
             * @enum {string}
             */
            role: "editor" | "viewer";
        };
        ReleaseView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            owner: components["schemas"]["UserSummaryView"];
            /** @example Harbour Lights */
            title: string;
            /**
             * @example album
             * @enum {string}
             */
            type: "album" | "ep" | "single";
            /**
             * Format: date
             * @example 2027-01-15
             */
            release_date: string | null;
            /** @example Recorded in one winter. */
            description: string | null;
            /**
             * @example public
             * @enum {string}
             */
            visibility: "public" | "private";
            /**
             * @description Rises with each edit of the details, the track list or the cover.
             * @example 4
             */
            revision: number;
            /**
             * @description The tracks that the caller can see, in order.
             * @example [
             *       "3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3"
             *     ]
             */
            track_ids: string[];
            /**
             * @description The number of those tracks.
             * @example 1
             */
            track_count: number;
            /**
             * @description Their full length.
             * @example 214.6
             */
            duration_seconds: number;
            /**
             * @description The uploaded cover, or else that of the first of those tracks that has one.
             * @example https://veza.example.com/api/v1/releases/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/cover
             */
            cover_url: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            updated_at: string;
        };
        ReleaseWithTracksView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            owner: components["schemas"]["UserSummaryView"];
            /** @example Harbour Lights */
            title: string;
            /**
             * @example album
             * @enum {string}
             */
            type: "album" | "ep" | "single";
            /**
             * Format: date
             * @example 2027-01-15
             */
            release_date: string | null;
            /** @example Recorded in one winter. */
            description: string | null;
            /**
             * @example public
             * @enum {string}
             */
            visibility: "public" | "private";
            /**
             * @description Rises with each edit of the details, the track list or the cover.
             * @example 4
             */
            revision: number;
            /**
             * @description The tracks that the caller can see, in order.
             * @example [
             *       "3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3"
             *     ]
             */
            track_ids: string[];
            /**
             * @description The number of those tracks.
             * @example 1
             */
            track_count: number;
            /**
             * @description Their full length.
             * @example 214.6
             */
            duration_seconds: number;
            /**
             * @description The uploaded cover, or else that of the first of those tracks that has one.
             * @example https://veza.example.com/api/v1/releases/3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3/cover
             */
            cover_url: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            updated_at: string;
            /** @description In the order of `track_ids`. */
            tracks: components["schemas"]["TrackView"][];
        };
        CreateReleaseInput: {
            /**
             * @description The whole list, in order: the owner's own tracks, each once.
             * @example [
             *       "3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3"
             *     ]
             */
            track_ids?: string[];
            /**
             * Format: date
             * @description Shown as given. It does not schedule anything.
             * @example 2027-01-15
             */
            release_date?: string | null;
            /**
             * @description Null or blank clears it.
             * @example Recorded in one winter.
             */
            description?: string | null;
            /** @example Harbour Lights */
            title: string;
            /**
             * @description An album unless given.
             * @example album
             * @enum {string}
             */
            type?: "album" | "ep" | "single";
            /**
             * @description Public unless given.
             * @example public
             * @enum {string}
             */
            visibility?: "public" | "private";
        };
        UpdateReleaseInput: {
            /**
             * @description The whole list, in order: the owner's own tracks, each once.
             * @example [
             *       "3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3"
             *     ]
             */
            track_ids?: string[];
            /**
             * Format: date
             * @description Shown as given. It does not schedule anything.
             * @example 2027-01-15
             */
            release_date?: string | null;
            /**
             * @description Null or blank clears it.
             * @example Recorded in one winter.
             */
            description?: string | null;
            /** @example Harbour Lights */
            title?: string;
            /**
             * @example album
             * @enum {string}
             */
            type?: "album" | "ep" | "single";
            /**
             * @example public
             * @enum {string}
             */
            visibility?: "public" | "private";
            /**
             * @description The revision that you last read. The edit is refused if the release has changed since.
             * @example 1
             */
            revision?: number;
        };
        TrackUploadInput: {
            /** @description Example: `Harbour Lights` */
            title?: string;
            /** @description Null or blank clears it. Example: `Example Ensemble` */
            artist?: string | null;
            /** @description Null or blank clears it. Example: `Night Ferry` */
            album?: string | null;
            /** @description Null or blank clears it. Example: `House` */
            genre?: string | null;
            /** @description `genre` is the first of these. Example: `House` */
            genres?: string[];
            /** @description Example: `late night` */
            tags?: string[];
            /** @description Example: `122` */
            bpm?: number | null;
            /** @description Also sets `bpm`, to the nearest whole number. Example: `122` */
            bpm_exact?: number | null;
            /** @description Null or blank clears it. Example: `F# minor` */
            key?: string | null;
            /** @description In any case, with or without hyphens, spaces or an `ISRC` prefix. Null or blank clears it. Example: `US-S1Z-99-00001` */
            isrc?: string | null;
            /** @description Null or blank clears it. Example: `Recorded in one take.` */
            description?: string | null;
            /**
             * @description A new track is public unless given, or it has a `publish_at`.
             * @enum {string}
             */
            visibility?: "public" | "private";
            /**
             * Format: date-time
             * @description A future time at which a private track becomes public. Null, or a change of `visibility`, clears it. Example: `2027-01-15T09:30:00.000Z`
             */
            publish_at?: string | null;
            /** @description Whether anyone who can see the track may download the original. */
            downloadable?: boolean;
            /**
             * @description What the public hears. `auto` is a preview while the track is on sale. With `preview` the public cannot download it either.
             * @enum {string}
             */
            public_playback?: "auto" | "full" | "preview";
            /** @description Where the preview starts, or as near as it fits. The preview is cut again in the background. Example: `45` */
            preview_start_seconds?: number;
            /**
             * Format: binary
             * @description MP3, MP2, WAV, W64, AIFF, CAF, FLAC, WavPack, Ogg, WebM, M4A, 3GP, AMR or ADTS AAC, recognised by content.
             */
            file: Blob;
        };
        AudioUploadInput: {
            /**
             * Format: binary
             * @description MP3, MP2, WAV, W64, AIFF, CAF, FLAC, WavPack, Ogg, WebM, M4A, 3GP, AMR or ADTS AAC, recognised by content.
             */
            file: Blob;
        };
        UploadView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /** @example 52428800 */
            size_bytes: number;
            /** @example 8388608 */
            received_bytes: number;
            /**
             * Format: uuid
             * @description Set once every byte has arrived and the file is accepted.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            expires_at: string;
        };
        RenditionFailureView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /** @example 1 */
            version: number;
            /** @example The audio cannot be decoded. */
            reason: string;
        };
        RenditionProgressView: {
            /**
             * @description Audio versions that are `ready`.
             * @example 1200
             */
            total: number;
            /** @example 950 */
            done: number;
            /** @example 249 */
            pending: number;
            /**
             * @description These keep playing from the files that they have.
             * @example 1
             */
            failed: number;
            /** @description The first 100. */
            failures: components["schemas"]["RenditionFailureView"][];
        };
        StorageView: {
            /**
             * @description The original files of every version of your tracks.
             * @example 24117248
             */
            used_bytes: number;
            /**
             * @description The full size of your unfinished resumable uploads.
             * @example 0
             */
            reserved_bytes: number;
            /**
             * @description Null when there is no quota.
             * @example 1073741824
             */
            quota_bytes: number | null;
            /**
             * @description Null when there is no quota.
             * @example 1049624576
             */
            available_bytes: number | null;
        };
        WaveformView: {
            /**
             * @description The loudest sample, from 0 to 1, of each of up to 2000 equal stretches.
             * @example [
             *       0.012,
             *       0.481,
             *       0.903
             *     ]
             */
            peaks: number[];
            /**
             * @description Of what the caller hears, which may be the preview.
             * @example 214.6
             */
            duration_seconds: number;
            /** @example -14.2 */
            loudness_lufs: number | null;
            /** @example 0.4 */
            true_peak_dbtp?: number | null;
        };
        OrderItemView: {
            /**
             * Format: uuid
             * @description What `item_ids` of a refund names.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            product_id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            seller_id: string;
            /** @example Night Drive */
            title: string;
            /** @example standard */
            license_type: string;
            /** @example For use in one commercial release. */
            license_terms: string | null;
            /** @example 1000 */
            unit_amount: number;
            /** @example 0 */
            refunded_amount: number;
            /** @example 0 */
            charged_back_amount: number;
        };
        RefundView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * @example pending
             * @enum {string}
             */
            status: "pending" | "succeeded" | "failed";
            /** @example 1000 */
            amount: number;
            /** @example Bought by mistake. */
            reason: string | null;
            /** @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3 */
            hyperswitch_refund_id: string | null;
            /** @example The card is closed. */
            error_message: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            succeeded_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            failed_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        OrderView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            buyer_id: string;
            /**
             * @example pending
             * @enum {string}
             */
            status: "pending" | "completed" | "failed" | "cancelled" | "refund_pending" | "refunded" | "disputed" | "charged_back";
            /** @example EUR */
            currency: string;
            /**
             * @description For a seller, every amount covers their own items only.
             * @example 1000
             */
            total_amount: number;
            /** @example 0 */
            refunded_amount: number;
            /** @example 0 */
            charged_back_amount: number;
            items: components["schemas"]["OrderItemView"][];
            refunds: components["schemas"]["RefundView"][];
            /** @example pay_5f0c2d7a91b34e68a1c7d20e9b */
            hyperswitch_payment_id: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            refund_deadline: string | null;
            /**
             * Format: date-time
             * @description When the order is cancelled if it is still unpaid.
             * @example 2027-01-15T09:30:00.000Z
             */
            expires_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            paid_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        PaymentView: {
            /** @example pay_5f0c2d7a91b34e68a1c7d20e9b_secret_example */
            client_secret: string | null;
            /** @example https://pay.example.com/payment_link/m_1/pay_5f0c2d7a */
            checkout_url: string | null;
        };
        CheckoutView: {
            order: components["schemas"]["OrderView"];
            /** @description Null when the caller has nothing to pay. */
            payment: components["schemas"]["PaymentView"] | null;
        };
        OrderItemInput: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            product_id: string;
        };
        OrderInput: {
            items: components["schemas"]["OrderItemInput"][];
            /**
             * Format: uri
             * @description Where the checkout page sends the buyer afterwards.
             * @example https://app.example.com/thanks
             */
            return_url?: string;
            /**
             * @description The total that the buyer was shown, in minor units. The order is refused if it would cost another.
             * @example 1000
             */
            expected_total?: number;
        };
        LicenseView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            product_id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            order_id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /**
             * @example active
             * @enum {string}
             */
            status: "active" | "revoked";
            /** @example Night Drive */
            title: string;
            /** @example standard */
            license_type: string;
            /** @example For use in one commercial release. */
            license_terms: string | null;
            /**
             * Format: date-time
             * @description When its file was first delivered.
             * @example 2027-01-15T09:30:00.000Z
             */
            first_downloaded_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            revoked_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        DownloadView: {
            /**
             * @description Needs no token. It stops working at `expires_at`, or when the licence ends.
             * @example https://veza.example.com/api/v1/marketplace/licenses/3f2b8c1e/file?expires=1799999999000&signature=Zm9v
             */
            url: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            expires_at: string;
        };
        OpenedRefundView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * @description The outcome shows in the order's `refunds`.
             * @example pending
             * @enum {string}
             */
            status: "pending";
            /** @example 1000 */
            amount: number;
            /** @example EUR */
            currency: string;
        };
        RefundAnswerView: {
            refund: components["schemas"]["OpenedRefundView"];
            /** @example The refund is under way. It is final once the payment provider confirms it. */
            message: string;
        };
        RefundInput: {
            /** @example Bought by mistake. */
            reason?: string;
            /**
             * @description Ids from the order's `items`. Without it, all that the caller may refund.
             * @example [
             *       "3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3"
             *     ]
             */
            item_ids?: string[];
            /**
             * @description For a seller or an admin: minor units, spread over the items in proportion to what remains of them.
             * @example 300
             */
            amount?: number;
        };
        RefundRequestView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            order_id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            buyer_id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            seller_id: string;
            /**
             * @description `closed` when the money went back another way.
             * @example open
             * @enum {string}
             */
            status: "open" | "approved" | "declined" | "closed";
            /**
             * @example [
             *       "3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3"
             *     ]
             */
            item_ids: string[];
            /** @example 1000 */
            amount: number;
            /** @example EUR */
            currency: string;
            /** @example The file is not the mix in the preview. */
            reason: string | null;
            /** @example Sorry about that. */
            note: string | null;
            /**
             * Format: uuid
             * @description Once approved, one of the order's `refunds`.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            refund_id: string | null;
            /**
             * Format: date-time
             * @description When it goes to the admins if it is still open.
             * @example 2027-01-15T09:30:00.000Z
             */
            answer_by: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            escalated_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            resolved_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        CreatedRefundRequestsView: {
            /** @description The first of `refund_requests`. */
            refund_request: components["schemas"]["RefundRequestView"];
            /** @description One for each seller of the items. */
            refund_requests: components["schemas"]["RefundRequestView"][];
        };
        RefundRequestInput: {
            /**
             * @description The seller reads it.
             * @example The file is not the mix in the preview.
             */
            reason: string;
            /**
             * @description Ids from the order's `items`. Without it, all that remain to be refunded.
             * @example [
             *       "3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3"
             *     ]
             */
            item_ids?: string[];
        };
        RefundDecisionInput: {
            /**
             * @description The buyer reads it.
             * @example Sorry about that.
             */
            note?: string;
        };
        BalanceView: {
            /** @example EUR */
            currency: string;
            /**
             * @description Earned and not yet paid out, less any debt. Never below zero.
             * @example 900
             */
            balance: number;
            /**
             * @description What refunds could not take back. It comes out of later sales.
             * @example 0
             */
            debt: number;
            /**
             * @description Sent through Stripe, less what was reversed.
             * @example 1800
             */
            paid_out: number;
        };
        BalancesView: {
            balances: components["schemas"]["BalanceView"][];
        };
        TransferView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            order_id: string;
            /**
             * @example pending
             * @enum {string}
             */
            status: "pending" | "sent" | "failed" | "reversed";
            /** @example EUR */
            currency: string;
            /**
             * @description The seller's share of the sale.
             * @example 900
             */
            amount: number;
            /**
             * @description Taken back for refunds and chargebacks: withheld, or reversed at Stripe.
             * @example 0
             */
            reversed_amount: number;
            /**
             * @description What Stripe was asked to pay and did.
             * @example 900
             */
            sent_amount: number;
            /**
             * @description Set against earlier debt.
             * @example 0
             */
            offset_amount: number;
            /**
             * @description What Stripe refused to reverse, which became debt.
             * @example 0
             */
            debt_amount: number;
            /**
             * @description Given up when the seller deleted their account.
             * @example 0
             */
            forfeited_amount: number;
            /** @example tr_1MiN3gLkdIwHu7ix */
            stripe_transfer_id: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            due_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            sent_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        SellerAccountView: {
            /**
             * @description Transfers wait until it is `ready`.
             * @example ready
             * @enum {string}
             */
            status: "ready" | "onboarding" | "none";
            /** @example acct_1Mt0CORHFI4mz9Rw */
            stripe_account_id: string | null;
        };
        OnboardingView: {
            /**
             * @description It works once.
             * @example https://connect.stripe.com/setup/e/acct_1Mt0CORHFI4mz9Rw/TqckGNUHg2mG
             */
            url: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            expires_at: string;
        };
        OnboardingInput: {
            /**
             * @description The seller's country, by default the platform's. It is fixed once their details are submitted.
             * @example FR
             */
            country?: string;
            /**
             * Format: uri
             * @description Where Stripe sends the seller back.
             * @example https://app.example.com/seller
             */
            return_url?: string;
            /**
             * Format: uri
             * @description Where Stripe sends a seller whose link is used up.
             * @example https://app.example.com/seller/onboarding
             */
            refresh_url?: string;
        };
        PayoutHoldView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            user_id: string;
            /** @example Many sales to one card. */
            reason: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            held_at: string;
        };
        PayoutHoldInput: {
            /**
             * @description For admins only.
             * @example Many sales to one card.
             */
            reason: string;
        };
        LiftPayoutHoldInput: {
            /**
             * @description For the audit log.
             * @example The sales are genuine.
             */
            reason?: string;
        };
        HeldPayoutView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            order_id: string;
            /**
             * @example pending
             * @enum {string}
             */
            status: "pending" | "sent" | "failed" | "reversed";
            /** @example EUR */
            currency: string;
            /**
             * @description The seller's share of the sale.
             * @example 900
             */
            amount: number;
            /**
             * @description Taken back for refunds and chargebacks: withheld, or reversed at Stripe.
             * @example 0
             */
            reversed_amount: number;
            /**
             * @description What Stripe was asked to pay and did.
             * @example 900
             */
            sent_amount: number;
            /**
             * @description Set against earlier debt.
             * @example 0
             */
            offset_amount: number;
            /**
             * @description What Stripe refused to reverse, which became debt.
             * @example 0
             */
            debt_amount: number;
            /**
             * @description Given up when the seller deleted their account.
             * @example 0
             */
            forfeited_amount: number;
            /** @example tr_1MiN3gLkdIwHu7ix */
            stripe_transfer_id: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            due_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            sent_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            seller_id: string;
            /**
             * @description What goes out when the hold ends.
             * @example 900
             */
            held_amount: number;
            /**
             * @description The first of these that applies.
             * @example payout_hold
             * @enum {string}
             */
            cause: "payout_hold" | "suspension" | "takedown" | "refund_request";
            /**
             * @description Of the hold or the suspension.
             * @example Many sales to one card.
             */
            reason: string | null;
        };
        ReceiptView: {
            /** @example true */
            received: boolean;
        };
        AlertView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * @example payment_mismatch
             * @enum {string}
             */
            kind: "payment_mismatch" | "payment_review" | "duplicate_purchase" | "return_failed" | "refund_unresolved" | "refund_mismatch" | "refund_contradiction" | "refund_unbooked" | "refund_request_escalated" | "dispute_contradiction" | "dispute_partial" | "dispute_unresolved" | "dispute_mismatch" | "paid_twice" | "transfer_held" | "payout_held" | "transfer_failed" | "transfer_unresolved" | "reversal_refused" | "closed_seller_account";
            /**
             * @example open
             * @enum {string}
             */
            status: "open" | "resolved";
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            order_id: string | null;
            /**
             * @description The order, refund, dispute, transfer or seller.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            subject_id: string;
            /** @example The buyer paid 9.00 EUR for an order of 10.00 EUR. The order is not completed. */
            summary: string;
            /**
             * @example [
             *       "accept",
             *       "dismiss"
             *     ]
             */
            actions: ("recheck" | "retry" | "accept" | "mark_succeeded" | "mark_failed" | "dismiss")[];
            /**
             * @description `settled` when it cleared itself.
             * @example recheck
             * @enum {string|null}
             */
            resolution: "recheck" | "retry" | "accept" | "mark_succeeded" | "mark_failed" | "dismiss" | "settled" | null;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            resolved_by: string | null;
            /** @example Confirmed in the processor's dashboard. */
            note: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            resolved_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        ResolutionInput: {
            /**
             * @description One of the alert's `actions`.
             * @example recheck
             * @enum {string}
             */
            action: "recheck" | "retry" | "accept" | "mark_succeeded" | "mark_failed" | "dismiss";
            /**
             * @description What you found.
             * @example Confirmed in the processor's dashboard.
             */
            note: string;
        };
        BooksProblemView: {
            /**
             * @example postings
             * @enum {string}
             */
            check: "postings" | "balances" | "orders" | "refunds" | "licenses" | "transfers";
            /**
             * @description A posting, a seller or an order.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            subject_id: string;
            /** @example seller_payable EUR is 900 by the ledger but 901 by the stored balance */
            detail: string;
        };
        BooksReportView: {
            /** @example false */
            ok: boolean;
            problems: components["schemas"]["BooksProblemView"][];
        };
        TimelineEventView: {
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            at: string;
            /** @example refund.requested */
            action: string;
            /**
             * Format: uuid
             * @description Null for the system or a provider.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            actor_id: string | null;
            /**
             * @example {
             *       "amount": 1000,
             *       "currency": "EUR"
             *     }
             */
            details: {
                [key: string]: unknown;
            };
        };
        LedgerEntryView: {
            /**
             * @example provider_clearing
             * @enum {string}
             */
            account: "provider_clearing" | "platform_fees" | "platform_adjustments" | "seller_payable" | "seller_reversals" | "seller_debt" | "seller_paid_out";
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            seller_id: string | null;
            /** @example EUR */
            currency: string;
            /**
             * @description Positive is a credit, negative a debit.
             * @example -1000
             */
            amount: number;
        };
        PostingView: {
            /** @example sale:3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3 */
            reference: string;
            /**
             * @example sale
             * @enum {string}
             */
            kind: "sale" | "refund" | "chargeback" | "adjustment" | "debt_offset" | "transfer" | "reversal" | "reversal_refused" | "transfer_refused" | "forfeit" | "chargeback_reversal";
            entries: components["schemas"]["LedgerEntryView"][];
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        ProviderEventView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * @example hyperswitch
             * @enum {string}
             */
            provider: "hyperswitch" | "stripe";
            /** @example evt_01 */
            event_id: string | null;
            /** @example refund_succeeded */
            event_type: string | null;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            order_id: string | null;
            /**
             * @description As received, but for its secrets.
             * @example {"event_type":"refund_succeeded"}
             */
            body: string;
            /**
             * @description How many times the provider has sent it.
             * @example 1
             */
            delivery_count: number;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            last_received_at: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        TimelineView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            order_id: string;
            events: components["schemas"]["TimelineEventView"][];
            postings: components["schemas"]["PostingView"][];
            provider_events: components["schemas"]["ProviderEventView"][];
            alerts: components["schemas"]["AlertView"][];
        };
        AbuseReportView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * @example track
             * @enum {string}
             */
            subject_type: "track" | "comment" | "playlist" | "user";
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            subject_id: string;
            /**
             * @example copyright
             * @enum {string}
             */
            category: "copyright" | "spam" | "harassment" | "impersonation" | "fraud" | "illegal" | "other" | "appeal" | "duplicate_audio";
            /** @example This is my recording, released in May. */
            details: string | null;
            /**
             * @example open
             * @enum {string}
             */
            status: "open" | "resolved";
            /**
             * @example dismissed
             * @enum {string|null}
             */
            outcome: "dismissed" | "upheld" | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            resolved_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        AbuseReportInput: {
            /**
             * @example track
             * @enum {string}
             */
            subject_type: "track" | "comment" | "playlist" | "user";
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            subject_id: string;
            /**
             * @description An owner's report of their taken-down track is always an `appeal`.
             * @example copyright
             * @enum {string}
             */
            category: "copyright" | "spam" | "harassment" | "impersonation" | "fraud" | "illegal" | "other" | "appeal";
            /**
             * @description For admins only.
             * @example This is my recording, released in May.
             */
            details?: string;
            /**
             * @description The token of the share link by which you see a private track.
             * @example token
             */
            share?: string;
        };
        ReportedSubjectView: {
            /**
             * @description Its text when it was reported.
             * @example Harbour Lights
             */
            excerpt: string | null;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            /** @example night-ferry */
            owner_username: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            owner_suspended_at: string | null;
            /**
             * @description Upheld reports of anything by this owner.
             * @example 0
             */
            owner_upheld_reports: number;
            /** @example 1 */
            open_reports: number;
            /**
             * Format: date-time
             * @description For a track.
             * @example 2027-01-15T09:30:00.000Z
             */
            uploaded_at: string | null;
            /**
             * @description While a track is taken down.
             * @example The rights holder has objected.
             */
            takedown_reason: string | null;
        };
        MatchingTrackView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            /** @example Harbour Lights */
            title: string;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            uploaded_at: string;
        };
        QueuedReportView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * @example track
             * @enum {string}
             */
            subject_type: "track" | "comment" | "playlist" | "user";
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            subject_id: string;
            /**
             * @example copyright
             * @enum {string}
             */
            category: "copyright" | "spam" | "harassment" | "impersonation" | "fraud" | "illegal" | "other" | "appeal" | "duplicate_audio";
            /** @example This is my recording, released in May. */
            details: string | null;
            /**
             * @example open
             * @enum {string}
             */
            status: "open" | "resolved";
            /**
             * @example dismissed
             * @enum {string|null}
             */
            outcome: "dismissed" | "upheld" | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            resolved_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: uuid
             * @description Null for Veza's own reports, and for a deleted account's.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            reporter_id: string | null;
            /** @example harbour-master */
            reporter_username: string | null;
            /** @example 0 */
            reporter_dismissed_reports: number;
            subject: components["schemas"]["ReportedSubjectView"];
            /** @description For `duplicate_audio`. */
            matching_track: components["schemas"]["MatchingTrackView"] | null;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            resolved_by: string | null;
            /** @example The reporter has shown no claim to it. */
            resolution_reason: string | null;
        };
        ResolveReportInput: {
            /**
             * @description Upholding an appeal lifts the takedown. Nothing else acts on the subject.
             * @example dismissed
             * @enum {string}
             */
            outcome: "dismissed" | "upheld";
            /**
             * @description The audit trail keeps it. For an appeal, the owner reads it.
             * @example The reporter has shown no claim to it.
             */
            reason: string;
            /**
             * @description Also resolves the other open reports of the subject.
             * @example false
             */
            all_of_subject?: boolean;
        };
        TakedownView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            track_id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            /** @example Harbour Lights */
            title: string;
            /** @example The rights holder has objected. */
            reason: string;
            /** @example false */
            track_deleted: boolean;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            taken_down_at: string;
        };
        TakedownInput: {
            /**
             * @description The owner reads it, and the audit trail keeps it.
             * @example The rights holder has objected.
             */
            reason: string;
            /**
             * @description Refunds every purchase. Lifting undoes no refund.
             * @example false
             */
            refund_buyers?: boolean;
        };
        TakedownReasonInput: {
            /**
             * @description The owner reads it, and the audit trail keeps it.
             * @example The rights holder has objected.
             */
            reason: string;
        };
        WebhookEndpointWithSecretView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            /** @example https://shop.example.com/veza-events */
            url: string;
            /**
             * @example [
             *       "order.completed"
             *     ]
             */
            events: string[];
            /**
             * @example enabled
             * @enum {string}
             */
            status: "enabled" | "disabled";
            /**
             * @description `owner`: on request. `failing`: after lasting failure. `gone`: the receiver answered 410.
             * @example owner
             * @enum {string|null}
             */
            disabled_reason: "owner" | "failing" | "gone" | null;
            /**
             * Format: date-time
             * @description The first failure since the last success.
             * @example 2027-01-15T09:30:00.000Z
             */
            failing_since: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
            /**
             * @description Shown only this once.
             * @example whsec_c2hvd24gb25jZSwgYW5kIG9ubHkgYW4gZXhhbXBsZQ==
             */
            secret: string;
        };
        CreateWebhookEndpointInput: {
            /**
             * Format: uri
             * @example https://shop.example.com/veza-events
             */
            url: string;
            /**
             * @description Event types, families such as `order.*`, or `*`.
             * @example [
             *       "user.registered"
             *     ]
             */
            events: ("user.registered" | "user.updated" | "user.deleted" | "track.created" | "track.updated" | "track.ready" | "track.failed" | "track.deleted" | "takedown.created" | "takedown.lifted" | "playlist.created" | "playlist.updated" | "playlist.deleted" | "release.created" | "release.updated" | "release.deleted" | "order.created" | "order.completed" | "order.failed" | "order.cancelled" | "refund.requested" | "refund.succeeded" | "refund.failed" | "refund_request.created" | "refund_request.escalated" | "refund_request.approved" | "refund_request.declined" | "refund_request.closed" | "dispute.opened" | "dispute.won" | "dispute.lost" | "transfer.sent" | "transfer.reversed" | "transfer.failed" | "user.*" | "track.*" | "takedown.*" | "playlist.*" | "release.*" | "order.*" | "refund.*" | "refund_request.*" | "dispute.*" | "transfer.*" | "*")[];
        };
        WebhookEndpointView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            owner_id: string;
            /** @example https://shop.example.com/veza-events */
            url: string;
            /**
             * @example [
             *       "order.completed"
             *     ]
             */
            events: string[];
            /**
             * @example enabled
             * @enum {string}
             */
            status: "enabled" | "disabled";
            /**
             * @description `owner`: on request. `failing`: after lasting failure. `gone`: the receiver answered 410.
             * @example owner
             * @enum {string|null}
             */
            disabled_reason: "owner" | "failing" | "gone" | null;
            /**
             * Format: date-time
             * @description The first failure since the last success.
             * @example 2027-01-15T09:30:00.000Z
             */
            failing_since: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        UpdateWebhookEndpointInput: {
            /**
             * Format: uri
             * @example https://shop.example.com/veza-events
             */
            url?: string;
            /**
             * @description Event types, families such as `order.*`, or `*`.
             * @example [
             *       "user.registered"
             *     ]
             */
            events?: ("user.registered" | "user.updated" | "user.deleted" | "track.created" | "track.updated" | "track.ready" | "track.failed" | "track.deleted" | "takedown.created" | "takedown.lifted" | "playlist.created" | "playlist.updated" | "playlist.deleted" | "release.created" | "release.updated" | "release.deleted" | "order.created" | "order.completed" | "order.failed" | "order.cancelled" | "refund.requested" | "refund.succeeded" | "refund.failed" | "refund_request.created" | "refund_request.escalated" | "refund_request.approved" | "refund_request.declined" | "refund_request.closed" | "dispute.opened" | "dispute.won" | "dispute.lost" | "transfer.sent" | "transfer.reversed" | "transfer.failed" | "user.*" | "track.*" | "takedown.*" | "playlist.*" | "release.*" | "order.*" | "refund.*" | "refund_request.*" | "dispute.*" | "transfer.*" | "*")[];
            /**
             * @example enabled
             * @enum {string}
             */
            status?: "enabled" | "disabled";
        };
        WebhookAttemptView: {
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            at: string;
            /** @example 84 */
            duration_ms: number;
            /** @example 500 */
            response_status: number | null;
            /**
             * @example unexpected_status
             * @enum {string|null}
             */
            error: "unexpected_status" | "timeout" | "connection_failed" | "target_not_allowed" | "secret_unreadable" | null;
        };
        WebhookDeliveryView: {
            /**
             * Format: uuid
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            id: string;
            /**
             * Format: uuid
             * @description Sent as `webhook-id`; the same at every attempt.
             * @example 3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3
             */
            event_id: string;
            /** @example order.completed */
            event_type: string;
            /**
             * @example pending
             * @enum {string}
             */
            status: "pending" | "succeeded" | "failed";
            /** @description The body that is sent. */
            payload: {
                [key: string]: unknown;
            };
            /** @description The last 20, oldest first. */
            attempts: components["schemas"]["WebhookAttemptView"][];
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            next_attempt_at: string | null;
            /**
             * Format: date-time
             * @example 2027-01-15T09:30:00.000Z
             */
            created_at: string;
        };
        CheckView: {
            /**
             * @description `degraded`: it is away, and the API works without it. `disabled`: it is not configured.
             * @example up
             * @enum {string}
             */
            status: "up" | "degraded" | "down" | "disabled";
            /** @example 2 */
            duration_ms?: number;
            /**
             * @description For `jobs`: how long the oldest due job has waited.
             * @example 0
             */
            lag_seconds?: number;
        };
        LivenessView: {
            /**
             * @example ok
             * @enum {string}
             */
            status: "ok";
        };
        ReadinessView: {
            /**
             * @example ok
             * @enum {string}
             */
            status: "ok" | "degraded" | "error" | "shutting_down";
            /**
             * @example {
             *       "database": {
             *         "status": "up",
             *         "duration_ms": 2
             *       },
             *       "redis": {
             *         "status": "disabled"
             *       }
             *     }
             */
            details: {
                [key: string]: components["schemas"]["CheckView"];
            };
        };
        StatusView: {
            /**
             * @example ok
             * @enum {string}
             */
            status: "ok" | "degraded" | "error" | "shutting_down";
            /**
             * @example {
             *       "database": {
             *         "status": "up",
             *         "duration_ms": 2
             *       },
             *       "redis": {
             *         "status": "disabled"
             *       }
             *     }
             */
            details: {
                [key: string]: components["schemas"]["CheckView"];
            };
            /** @example 1.0.0 */
            version: string;
            /** @example 3600 */
            uptime_seconds: number;
        };
        /** @description An error, as RFC 9457 describes it. */
        Problem: {
            /** @example about:blank */
            type: string;
            /** @example Bad Request */
            title: string;
            /** @example 400 */
            status: number;
            /**
             * @description The cause and the cure.
             * @example title is required.
             */
            detail: string;
            /**
             * @description Stable; branch on this.
             * @example validation_failed
             */
            code: string;
            /** @example 7c9e6679-7425-40de-944b-e07fc1f90ae7 */
            request_id: string;
            errors?: {
                /** @example title */
                field: string;
                /** @example is required */
                message: string;
            }[];
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: {
        /** @description The request's own, or a new one. It is logged as `request_id`. */
        "X-Request-Id": string;
        /** @description The query parameters and tus metadata keys that had no effect, if any: a comma list of percent-encoded names, cut short if long. */
        "Veza-Ignored-Parameters": string;
        /** @description The seconds to wait before trying again. */
        "Retry-After": number;
        /** @description Always `bytes`. */
        "Accept-Ranges": string;
        /** @description The bytes sent and the size, as in `bytes 0-1023/4096`; `bytes *\/4096` with a 416. */
        "Content-Range": string;
        /** @description The file name, when the answer is a download. */
        "Content-Disposition": string;
        /** @description Changes whenever the bytes do. For `If-None-Match` and `If-Range`. */
        ETag: string;
        /** @description The URL to which the bytes go. */
        Location: string;
        /** @description The version of tus in use. */
        "Tus-Resumable": string;
        /** @description The versions of tus that are supported. */
        "Tus-Version": string;
        /** @description A comma list of the tus extensions that are supported. */
        "Tus-Extension": string;
        /** @description The most bytes that an upload may have. */
        "Tus-Max-Size": number;
        /** @description The bytes received so far, and so where to resume. */
        "Upload-Offset": number;
        /** @description The size of the whole file. */
        "Upload-Length": number;
        /** @description While the upload is unfinished, the HTTP date at which it is dropped. */
        "Upload-Expires": string;
        /** @description As it was sent at the start, if it was. */
        "Upload-Metadata": string;
        /** @description The id of the track, once every byte has arrived and the file is accepted. */
        "Veza-Track-Id": string;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    register: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RegisterInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokensView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `email_taken`: The address has an account.
             *     - `username_taken`: The username is in use.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    checkUsername: {
        parameters: {
            query: {
                username: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AvailabilityView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    login: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LoginInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokensView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `invalid_credentials`: The address or the password is wrong.
             *     - `two_factor_required`: The password is right; send it again with `totp_code` or `recovery_code`.
             *     - `invalid_two_factor_code`: The code is wrong or has been used.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `account_suspended`: An admin has suspended the account. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user: components["schemas"]["AccountView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    refresh: {
        parameters: {
            query?: never;
            header?: {
                /** @description In cookie mode, the session's `csrf_token`. */
                "X-CSRF-Token"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RefreshInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokensView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `invalid_refresh_token`: The token is unknown, expired or used up. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `csrf_failed`: The cookie came without its `X-CSRF-Token`. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    logout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MessageView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listSessions: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        sessions: components["schemas"]["SessionView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    endOtherSessions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    endSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    showVerifyEmailPage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    verifyEmail: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MailTokenInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MessageView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `invalid_token`: The token is wrong, has expired or has been used.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resendVerification: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EmailInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MessageView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    requestPasswordReset: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EmailInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MessageView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resetPassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordResetInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MessageView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `invalid_token`: The token is wrong, has expired or has been used.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    changePassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MessageView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `wrong_password`: The password is not that of the account. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    showResetPasswordPage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getTwoFactor: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        two_factor: components["schemas"]["TwoFactorView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setUpTwoFactor: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EnrolmentView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `email_not_verified`: The caller's address is not verified yet.
             *     - `wrong_password`: The password is not that of the account.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `two_factor_enabled`: Two-factor login is already on. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    enableTwoFactor: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TotpInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodesView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `invalid_two_factor_code`: The code is wrong or has been used. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `two_factor_enabled`: Two-factor login is already on.
             *     - `two_factor_not_set_up`: Two-factor login has not been set up.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    renewRecoveryCodes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProofInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodesView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `wrong_password`: The password is not that of the account.
             *     - `two_factor_required`: The password is right; send it again with `totp_code` or `recovery_code`.
             *     - `invalid_two_factor_code`: The code is wrong or has been used.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `two_factor_not_set_up`: Two-factor login has not been set up. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    disableTwoFactor: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProofInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MessageView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `wrong_password`: The password is not that of the account.
             *     - `two_factor_required`: The password is right; send it again with `totp_code` or `recovery_code`.
             *     - `invalid_two_factor_code`: The code is wrong or has been used.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `two_factor_not_set_up`: Two-factor login has not been set up. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    disableUserTwoFactor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["AdminReasonInput"];
            };
        };
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    becomeCreator: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user: components["schemas"]["AccountView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: CREATOR_SIGNUP leaves this to admins. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getSettings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        settings: components["schemas"]["UserSettingsView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateSettings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserSettingsInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        settings: components["schemas"]["UserSettingsView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    exportAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        export: components["schemas"]["ExportView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DeleteAccountInput"];
            };
        };
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `wrong_password`: The password is not that of the account. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `last_admin`: No active admin would remain.
             *     - `deletion_blocked`: Something has to be settled first; `detail` says what.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUserByUsername: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                username: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user: components["schemas"]["ProfileView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user: components["schemas"]["ProfileView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProfileInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user: components["schemas"]["AccountView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `username_taken`: The username is in use. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getProfileCompletion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CompletionView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setAvatar: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description JPEG, PNG, WebP, GIF, AVIF or TIFF.
                     */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user: components["schemas"]["AccountView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The multipart body is malformed or cut short.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `body_too_large`: The body is over the limit.
             *     - `picture_too_large`: The picture has over 32 MiB or 64 megapixels.
             */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unsupported_media_type`: The body is not multipart/form-data.
             *     - `unsupported_picture`: The file is not JPEG, PNG, WebP, GIF, AVIF or TIFF.
             */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `damaged_picture`: The picture cannot be decoded. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteAvatar: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAvatar: {
        parameters: {
            query?: {
                /** @description Pixels on the longer side; 600 unless given. A smaller picture is not enlarged. */
                size?: "100" | "300" | "600" | "1200";
                /** @description The picture's id, as it comes in its URL. It makes the URL cacheable. */
                v?: string;
                /** @description As it comes in a private URL. */
                grant?: string;
            };
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "image/*": Blob;
                };
            };
            /** @description The range. */
            206: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Content-Range": components["headers"]["Content-Range"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The file still has the ETag in `If-None-Match`. */
            304: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `range_not_satisfiable`: The range starts past the end of the file. */
            416: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Range": components["headers"]["Content-Range"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description The start of a username or address. Example: `night` */
                q?: string;
                role?: "user" | "admin" | "creator" | "premium" | "artist" | "producer" | "label";
                status?: "active" | "suspended" | "deleted";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        users: components["schemas"]["ManagedUserView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getManagedUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user: components["schemas"]["ManagedUserView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["AdminReasonInput"];
            };
        };
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `last_admin`: No active admin would remain.
             *     - `deletion_blocked`: Something has to be settled first; `detail` says what.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setUserRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RoleInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user: components["schemas"]["ManagedUserView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `last_admin`: No active admin would remain. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    suspendUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SuspensionInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user: components["schemas"]["ManagedUserView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `last_admin`: No active admin would remain. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    reinstateUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["AdminReasonInput"];
            };
        };
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createChatToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ChatTokenView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listAuditLogs: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description From this time on. A bare date is midnight UTC. Example: `2027-01-15T09:30:00.000Z` */
                from?: string;
                /** @description At or before. Example: `2027-01-15T09:30:00.000Z` */
                to?: string;
                /** @description In place of `to`: the last day to include, in UTC. Example: `2027-01-15` */
                through?: string;
                actor_id?: string;
                /** @description Example: `auth.login_failed` */
                action?: string;
                /** @description Example: `user` */
                resource_type?: string;
                /** @description Example: `3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3` */
                resource_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        logs: components["schemas"]["AuditLogView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAuditStats: {
        parameters: {
            query?: {
                /** @description 24 hours before `to` unless given. Example: `2027-01-15T09:30:00.000Z` */
                from?: string;
                /** @description At or before. Now unless given. Example: `2027-01-15T09:30:00.000Z` */
                to?: string;
                /** @description In place of `to`: the last day to include, in UTC. Example: `2027-01-15` */
                through?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        stats: components["schemas"]["AuditStatsView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listSuspiciousActivity: {
        parameters: {
            query?: {
                /** @description 24 hours before `to` unless given. Example: `2027-01-15T09:30:00.000Z` */
                from?: string;
                /** @description At or before. Now unless given. Example: `2027-01-15T09:30:00.000Z` */
                to?: string;
                /** @description In place of `to`: the last day to include, in UTC. Example: `2027-01-15` */
                through?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuspiciousActivityView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listTracks: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description Words or a username to find, in any order, case, accents or punctuation, each with at most one typo. Ordering by relevance takes the newest 1,000 matches. Example: `harbour` */
                q?: string;
                /** @description Any one of the track's `genres`. Example: `House` */
                genre?: string;
                /** @description The track has every one of these. Example: `late night` */
                tag?: string[];
                /** @description In any notation: `Am`, `A minor`, `8A` and `1m` find the same tracks. */
                key?: string;
                /** @description Example: `122` */
                bpm?: number;
                /** @description Example: `122` */
                bpm_min?: number;
                /** @description Example: `122` */
                bpm_max?: number;
                owner_id?: string;
                /** @description Only these tracks, in the order of `sort`. Those that the caller cannot see are left out. Example: `3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3` */
                ids?: string[];
                /** @description Unless given, `relevance` with `q` and `newest` without. */
                sort?: "newest" | "oldest" | "title" | "popular" | "relevance";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        tracks: components["schemas"]["TrackView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    uploadTrack: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["TrackUploadInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        track: components["schemas"]["TrackView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `empty_file`: The file has no bytes.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `forbidden`: The caller may not do this.
             *     - `email_not_verified`: The caller's address is not verified yet.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `body_too_large`: The body is over the limit.
             *     - `file_too_large`: The file is over MAX_UPLOAD_BYTES.
             *     - `storage_quota_exceeded`: The file does not fit in what is left of STORAGE_QUOTA_BYTES.
             */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unsupported_media_type`: The body is not of the type that the route takes.
             *     - `unsupported_audio`: The content is not MP3, MP2, WAV, W64, AIFF, CAF, FLAC, WavPack, Ogg, WebM, M4A, 3GP, AMR or ADTS AAC.
             */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `malware_found`: The virus scanner objected to the file. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds.
             *     - `too_many_concurrent_uploads`: The caller has MAX_CONCURRENT_UPLOADS_PER_USER under way.
             */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             *     - `too_many_uploads`: MAX_CONCURRENT_UPLOADS are under way; wait for `Retry-After` seconds.
             *     - `antivirus_unavailable`: The file cannot be scanned, and CLAMAV_REQUIRED is on.
             *     - `storage_unavailable`: The file cannot be stored.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        track: components["schemas"]["TrackView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrackInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        track: components["schemas"]["TrackView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `track_on_sale`: `downloadable` cannot be switched on while the track is on sale. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    openShare: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SharedTrackView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The link is unknown, revoked or expired. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createShare: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ShareInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        share: components["schemas"]["ShareWithTokenView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listShares: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        shares: components["schemas"]["ShareView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeShare: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getTrackHistory: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HistoryView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listTrackVersions: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        versions: components["schemas"]["VersionView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    uploadTrackVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["AudioUploadInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        track: components["schemas"]["TrackView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `empty_file`: The file has no bytes.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `forbidden`: The caller may not do this.
             *     - `email_not_verified`: The caller's address is not verified yet.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `body_too_large`: The body is over the limit.
             *     - `file_too_large`: The file is over MAX_UPLOAD_BYTES.
             *     - `storage_quota_exceeded`: The file does not fit in what is left of STORAGE_QUOTA_BYTES.
             */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unsupported_media_type`: The body is not of the type that the route takes.
             *     - `unsupported_audio`: The content is not MP3, MP2, WAV, W64, AIFF, CAF, FLAC, WavPack, Ogg, WebM, M4A, 3GP, AMR or ADTS AAC.
             */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `malware_found`: The virus scanner objected to the file. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds.
             *     - `too_many_concurrent_uploads`: The caller has MAX_CONCURRENT_UPLOADS_PER_USER under way.
             */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             *     - `too_many_uploads`: MAX_CONCURRENT_UPLOADS are under way; wait for `Retry-After` seconds.
             *     - `antivirus_unavailable`: The file cannot be scanned, and CLAMAV_REQUIRED is on.
             *     - `storage_unavailable`: The file cannot be stored.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getTrackStats: {
        parameters: {
            query?: {
                /** @description How many days to list, ending today; 30 unless given. */
                days?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        stats: components["schemas"]["TrackStatsView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    reportStream: {
        parameters: {
            query?: never;
            header: {
                /** @description STREAM_SERVER_INTERNAL_API_KEY. */
                "X-Internal-API-Key": string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StreamReportInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        stream: components["schemas"]["StreamReportView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The key is missing or wrong, or none is set. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listProducts: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description Words or a username to find, in any order, case, accents or punctuation, each with at most one typo. Ordering by relevance takes the newest 1,000 matches. Example: `harbour` */
                q?: string;
                /** @description Any one of the track's `genres`. Example: `House` */
                genre?: string;
                /** @description The track has every one of these. Example: `late night` */
                tag?: string[];
                /** @description In any notation: `Am`, `A minor`, `8A` and `1m` find the same tracks. */
                key?: string;
                /** @description Example: `122` */
                bpm?: number;
                /** @description Example: `122` */
                bpm_min?: number;
                /** @description Example: `122` */
                bpm_max?: number;
                seller_id?: string;
                track_id?: string;
                currency?: "AED" | "AFN" | "ALL" | "AMD" | "ANG" | "AOA" | "ARS" | "AUD" | "AWG" | "AZN" | "BAM" | "BBD" | "BDT" | "BGN" | "BHD" | "BIF" | "BMD" | "BND" | "BOB" | "BRL" | "BSD" | "BTN" | "BWP" | "BYN" | "BZD" | "CAD" | "CDF" | "CHF" | "CLF" | "CLP" | "CNY" | "COP" | "CRC" | "CUP" | "CVE" | "CZK" | "DJF" | "DKK" | "DOP" | "DZD" | "EGP" | "ERN" | "ETB" | "EUR" | "FJD" | "FKP" | "GBP" | "GEL" | "GHS" | "GIP" | "GMD" | "GNF" | "GTQ" | "GYD" | "HKD" | "HNL" | "HTG" | "HUF" | "IDR" | "ILS" | "INR" | "IQD" | "IRR" | "ISK" | "JMD" | "JOD" | "JPY" | "KES" | "KGS" | "KHR" | "KMF" | "KPW" | "KRW" | "KWD" | "KYD" | "KZT" | "LAK" | "LBP" | "LKR" | "LRD" | "LSL" | "LYD" | "MAD" | "MDL" | "MGA" | "MKD" | "MMK" | "MNT" | "MOP" | "MRU" | "MUR" | "MVR" | "MWK" | "MXN" | "MYR" | "MZN" | "NAD" | "NGN" | "NIO" | "NOK" | "NPR" | "NZD" | "OMR" | "PAB" | "PEN" | "PGK" | "PHP" | "PKR" | "PLN" | "PYG" | "QAR" | "RON" | "RSD" | "RUB" | "RWF" | "SAR" | "SBD" | "SCR" | "SDG" | "SEK" | "SGD" | "SHP" | "SLE" | "SOS" | "SRD" | "SSP" | "STN" | "SVC" | "SYP" | "SZL" | "THB" | "TJS" | "TMT" | "TND" | "TOP" | "TRY" | "TTD" | "TWD" | "TZS" | "UAH" | "UGX" | "USD" | "UYU" | "UZS" | "VES" | "VND" | "VUV" | "WST" | "XAF" | "XCD" | "XOF" | "XPF" | "YER" | "ZAR" | "ZMW";
                /** @description In minor units. Prices are not converted, so give `currency` too. Example: `1299` */
                price_min?: number;
                /** @description Example: `1299` */
                price_max?: number;
                /** @description Unless given, `relevance` with `q` and `newest` without. */
                sort?: "newest" | "oldest" | "price_asc" | "price_desc" | "title" | "relevance";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        products: components["schemas"]["ProductView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createProduct: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateProductInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedProductView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `forbidden`: The caller may not do this.
             *     - `email_not_verified`: The caller's address is not verified yet.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The track is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `track_failed`: The track's audio could not be processed. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getProduct: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        product: components["schemas"]["ProductView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateProduct: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateProductInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedProductView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteProduct: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    likeTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        like: components["schemas"]["LikeStateView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    unlikeTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listTrackLikes: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LikesView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listLikedTracks: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        tracks: components["schemas"]["TrackView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listComments: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description The token of a share link. */
                share?: string;
                /** @description `newest` unless given. `moment` lists the pinned comments of one audio version, in playing order. */
                sort?: "newest" | "moment";
                /** @description The audio version for `sort=moment`; the current one unless given. Example: `1` */
                version?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        comments: components["schemas"]["CommentView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createComment: {
        parameters: {
            query?: {
                /** @description The token of a share link. */
                share?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateCommentInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        comment: components["schemas"]["CommentView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The account has just been deleted. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateComment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateCommentInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        comment: components["schemas"]["CommentView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteComment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listPlaylists: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description Words to find in the title, the description and the username, by the rules of the track search. Example: `drive` */
                q?: string;
                owner_id?: string;
                /** @description Only those of which the caller is an editor or a viewer. */
                shared?: boolean;
                /** @description Unless given, `relevance` with `q` and `newest` without. */
                sort?: "newest" | "title" | "relevance";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        playlists: components["schemas"]["PlaylistView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createPlaylist: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreatePlaylistInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        playlist: components["schemas"]["PlaylistView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The account has just been deleted. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getPlaylist: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        playlist: components["schemas"]["PlaylistWithEntriesView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updatePlaylist: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdatePlaylistInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        playlist: components["schemas"]["PlaylistView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deletePlaylist: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listPlaylistTracks: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        entries: components["schemas"]["EntryView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    addPlaylistTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AddEntryInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlacedEntryView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller is neither the owner, an editor nor an admin. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `playlist_changed`: The playlist is no longer at the `revision` given.
             *     - `track_already_in_playlist`: A playlist holds a track once.
             *     - `playlist_full`: It has 2000 tracks.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    movePlaylistTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                track_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MoveEntryInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlacedEntryView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller is neither the owner, an editor nor an admin. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `playlist_changed`: The playlist is no longer at the `revision` given. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    removePlaylistTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                track_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller is neither the owner, an editor nor an admin. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listCollaborators: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        collaborators: components["schemas"]["CollaboratorView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller is neither the owner, a collaborator nor an admin. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setCollaborator: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                user_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CollaboratorInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        collaborator: components["schemas"]["CollaboratorView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    removeCollaborator: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                user_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller is neither the owner, that collaborator nor an admin. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getPlaylistCover: {
        parameters: {
            query?: {
                /** @description Pixels on the longer side; 600 unless given. A smaller picture is not enlarged. */
                size?: "100" | "300" | "600" | "1200";
                /** @description The picture's id, as it comes in its URL. It makes the URL cacheable. */
                v?: string;
                /** @description As it comes in a private URL. */
                grant?: string;
            };
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "image/*": Blob;
                };
            };
            /** @description The range. */
            206: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Content-Range": components["headers"]["Content-Range"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The file still has the ETag in `If-None-Match`. */
            304: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `range_not_satisfiable`: The range starts past the end of the file. */
            416: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Range": components["headers"]["Content-Range"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setPlaylistCover: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description JPEG, PNG, WebP, GIF, AVIF or TIFF.
                     */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        playlist: components["schemas"]["PlaylistView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The multipart body is malformed or cut short.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `body_too_large`: The body is over the limit.
             *     - `picture_too_large`: The picture has over 32 MiB or 64 megapixels.
             */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unsupported_media_type`: The body is not multipart/form-data.
             *     - `unsupported_picture`: The file is not JPEG, PNG, WebP, GIF, AVIF or TIFF.
             */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `damaged_picture`: The picture cannot be decoded. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deletePlaylistCover: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listReleases: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description Words to find in the title, the description and the username, by the rules of the track search. Example: `harbour` */
                q?: string;
                owner_id?: string;
                /** @description Only the releases that this track is on. */
                track_id?: string;
                type?: "album" | "ep" | "single";
                /** @description Unless given, `relevance` with `q` and `newest` without. `release_date` puts the latest first. */
                sort?: "newest" | "release_date" | "title" | "relevance";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        releases: components["schemas"]["ReleaseView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createRelease: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateReleaseInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        release: components["schemas"]["ReleaseWithTracksView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `too_many_releases`: A track is already on 10 releases. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getRelease: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        release: components["schemas"]["ReleaseWithTracksView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateRelease: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateReleaseInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        release: components["schemas"]["ReleaseWithTracksView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `too_many_releases`: A track is already on 10 releases.
             *     - `release_changed`: It has been edited since the given `revision`.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteRelease: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getReleaseCover: {
        parameters: {
            query?: {
                /** @description Pixels on the longer side; 600 unless given. A smaller picture is not enlarged. */
                size?: "100" | "300" | "600" | "1200";
                /** @description The picture's id, as it comes in its URL. It makes the URL cacheable. */
                v?: string;
                /** @description As it comes in a private URL. */
                grant?: string;
            };
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "image/*": Blob;
                };
            };
            /** @description The range. */
            206: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Content-Range": components["headers"]["Content-Range"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The file still has the ETag in `If-None-Match`. */
            304: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `range_not_satisfiable`: The range starts past the end of the file. */
            416: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Range": components["headers"]["Content-Range"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setReleaseCover: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description JPEG, PNG, WebP, GIF, AVIF or TIFF.
                     */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        release: components["schemas"]["ReleaseWithTracksView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The multipart body is malformed or cut short.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `body_too_large`: The body is over the limit.
             *     - `picture_too_large`: The picture has over 32 MiB or 64 megapixels.
             */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unsupported_media_type`: The body is not multipart/form-data.
             *     - `unsupported_picture`: The file is not JPEG, PNG, WebP, GIF, AVIF or TIFF.
             */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `damaged_picture`: The picture cannot be decoded. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteReleaseCover: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createUpload: {
        parameters: {
            query?: never;
            header: {
                /** @description `filename`, and either track fields or the `track_id` of the track that gets a new version. Other keys are ignored. */
                "Upload-Metadata"?: string;
                "Upload-Length": number;
                "Tus-Resumable": "1.0.0";
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/offset+octet-stream": Blob;
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    Location: components["headers"]["Location"];
                    "Upload-Offset": components["headers"]["Upload-Offset"];
                    "Upload-Length": components["headers"]["Upload-Length"];
                    "Upload-Expires": components["headers"]["Upload-Expires"];
                    "Veza-Track-Id": components["headers"]["Veza-Track-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `empty_file`: The file has no bytes.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `email_not_verified`: The caller's address is not verified yet.
             *     - `forbidden`: A new track needs the creator role, and a new version the owner of the track or an admin.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The `track_id` names no track that the caller can see. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `offset_mismatch`: The upload is at another offset. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_tus_version`: `Tus-Resumable` is not 1.0.0. */
            412: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    "Tus-Version": components["headers"]["Tus-Version"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `body_too_large`: The body is over the limit.
             *     - `file_too_large`: The file is over MAX_UPLOAD_BYTES.
             *     - `storage_quota_exceeded`: The file does not fit in what is left of STORAGE_QUOTA_BYTES.
             */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unsupported_media_type`: The body is not of the type that the route takes.
             *     - `unsupported_audio`: The content is not MP3, MP2, WAV, W64, AIFF, CAF, FLAC, WavPack, Ogg, WebM, M4A, 3GP, AMR or ADTS AAC.
             */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `malware_found`: The virus scanner objected to the file. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds.
             *     - `too_many_concurrent_uploads`: The caller has MAX_CONCURRENT_UPLOADS_PER_USER under way.
             *     - `too_many_unfinished_uploads`: The caller has 50 unfinished uploads.
             */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             *     - `too_many_uploads`: MAX_CONCURRENT_UPLOADS are under way; wait for `Retry-After` seconds.
             *     - `antivirus_unavailable`: The file cannot be scanned, and CLAMAV_REQUIRED is on.
             *     - `storage_unavailable`: The file cannot be stored.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    describeUploads: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    "Tus-Version": components["headers"]["Tus-Version"];
                    "Tus-Extension": components["headers"]["Tus-Extension"];
                    "Tus-Max-Size": components["headers"]["Tus-Max-Size"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUpload: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        upload: components["schemas"]["UploadView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteUpload: {
        parameters: {
            query?: never;
            header: {
                "Tus-Resumable": "1.0.0";
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_tus_version`: `Tus-Resumable` is not 1.0.0. */
            412: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    "Tus-Version": components["headers"]["Tus-Version"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUploadOffset: {
        parameters: {
            query?: never;
            header: {
                "Tus-Resumable": "1.0.0";
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    "Upload-Offset": components["headers"]["Upload-Offset"];
                    "Upload-Length": components["headers"]["Upload-Length"];
                    "Upload-Expires": components["headers"]["Upload-Expires"];
                    "Veza-Track-Id": components["headers"]["Veza-Track-Id"];
                    "Upload-Metadata": components["headers"]["Upload-Metadata"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_tus_version`: `Tus-Resumable` is not 1.0.0. */
            412: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    "Tus-Version": components["headers"]["Tus-Version"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    appendToUpload: {
        parameters: {
            query?: never;
            header: {
                "Upload-Offset": number;
                "Tus-Resumable": "1.0.0";
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/offset+octet-stream": Blob;
            };
        };
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    "Upload-Offset": components["headers"]["Upload-Offset"];
                    "Upload-Length": components["headers"]["Upload-Length"];
                    "Upload-Expires": components["headers"]["Upload-Expires"];
                    "Veza-Track-Id": components["headers"]["Veza-Track-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `empty_file`: The file has no bytes.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `email_not_verified`: The caller's address is not verified yet.
             *     - `forbidden`: A new track needs the creator role, and a new version the owner of the track or an admin.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `offset_mismatch`: The upload is at another offset. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_tus_version`: `Tus-Resumable` is not 1.0.0. */
            412: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    "Tus-Version": components["headers"]["Tus-Version"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `body_too_large`: The body is over the limit.
             *     - `file_too_large`: The file is over MAX_UPLOAD_BYTES.
             *     - `storage_quota_exceeded`: The file does not fit in what is left of STORAGE_QUOTA_BYTES.
             */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unsupported_media_type`: The body is not of the type that the route takes.
             *     - `unsupported_audio`: The content is not MP3, MP2, WAV, W64, AIFF, CAF, FLAC, WavPack, Ogg, WebM, M4A, 3GP, AMR or ADTS AAC.
             */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `malware_found`: The virus scanner objected to the file. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds.
             *     - `too_many_concurrent_uploads`: The caller has MAX_CONCURRENT_UPLOADS_PER_USER under way.
             */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             *     - `too_many_uploads`: MAX_CONCURRENT_UPLOADS are under way; wait for `Retry-After` seconds.
             *     - `antivirus_unavailable`: The file cannot be scanned, and CLAMAV_REQUIRED is on.
             *     - `storage_unavailable`: The file cannot be stored.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    "Tus-Resumable": components["headers"]["Tus-Resumable"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    reprocessTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        track: components["schemas"]["TrackView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `track_not_failed`: The track is ready or still processing. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getRenditionProgress: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        renditions: components["schemas"]["RenditionProgressView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    retryRenditions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        renditions: components["schemas"]["RenditionProgressView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getStorageUse: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        storage: components["schemas"]["StorageView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getTrackCover: {
        parameters: {
            query?: {
                /** @description Pixels on the longer side; 600 unless given. A smaller picture is not enlarged. */
                size?: "100" | "300" | "600" | "1200";
                /** @description The picture's id, as it comes in its URL. It makes the URL cacheable. */
                v?: string;
                /** @description As it comes in `stream_url`. */
                grant?: string;
                /** @description The token of a share link. */
                share?: string;
                /** @description An audio version. Unless given, the one that the caller bought, or else the current one. Example: `1` */
                version?: number;
            };
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "image/*": Blob;
                };
            };
            /** @description The range. */
            206: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Content-Range": components["headers"]["Content-Range"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The file still has the ETag in `If-None-Match`. */
            304: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `track_processing`: The tags have not been read yet; wait for `Retry-After` seconds.
             *     - `track_failed`: Processing failed, and no cover has been uploaded.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `range_not_satisfiable`: The range starts past the end of the file. */
            416: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Range": components["headers"]["Content-Range"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setTrackCover: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description JPEG, PNG, WebP, GIF, AVIF or TIFF.
                     */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        track: components["schemas"]["TrackView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The multipart body is malformed or cut short.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `body_too_large`: The body is over the limit.
             *     - `picture_too_large`: The picture has over 32 MiB or 64 megapixels.
             */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unsupported_media_type`: The body is not multipart/form-data.
             *     - `unsupported_picture`: The file is not JPEG, PNG, WebP, GIF, AVIF or TIFF.
             */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `damaged_picture`: The picture cannot be decoded. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteTrackCover: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    downloadTrack: {
        parameters: {
            query?: {
                /** @description As it comes in `stream_url`. */
                grant?: string;
                /** @description The token of a share link. */
                share?: string;
                /** @description An audio version. Unless given, the one that the caller bought, or else the current one. Example: `1` */
                version?: number;
                /** @description As it comes in a track's links. The response is that file or a 401, never another file. */
                file?: string;
            };
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "audio/*": Blob;
                };
            };
            /** @description The range. */
            206: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Content-Range": components["headers"]["Content-Range"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The file still has the ETag in `If-None-Match`. */
            304: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unauthorized`: The access token is missing, expired or revoked.
             *     - `link_expired`: The link is too old, or its file is no longer the one for this listener. Read the track again.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may see the track but not download it, or their purchase is being refunded. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `range_not_satisfiable`: The range starts past the end of the file. */
            416: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Range": components["headers"]["Content-Range"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    streamTrack: {
        parameters: {
            query?: {
                /** @description As it comes in `stream_url`. */
                grant?: string;
                /** @description The token of a share link. */
                share?: string;
                /** @description An audio version. Unless given, the one that the caller bought, or else the current one. Example: `1` */
                version?: number;
                /** @description As it comes in a track's links. The response is that file or a 401, never another file. */
                file?: string;
                /** @description False counts no play, for a player that reports its own. */
                count?: boolean;
            };
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "audio/mpeg": Blob;
                };
            };
            /** @description The range. */
            206: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Content-Range": components["headers"]["Content-Range"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The file still has the ETag in `If-None-Match`. */
            304: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Only to an `<audio>` or `<video>` element that gave no `file`: the same URL with one. */
            307: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unauthorized`: The access token is missing, expired or revoked.
             *     - `link_expired`: The link is too old, or its file is no longer the one for this listener. Read the track again.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `track_processing`: Processing has not finished; wait for `Retry-After` seconds.
             *     - `track_failed`: Processing failed; only the original can be had.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `range_not_satisfiable`: The range starts past the end of the file. */
            416: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Range": components["headers"]["Content-Range"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    reportPlay: {
        parameters: {
            query?: {
                /** @description As it comes in `stream_url`. */
                grant?: string;
                /** @description The token of a share link. */
                share?: string;
                /** @description An audio version. Unless given, the one that the caller bought, or else the current one. Example: `1` */
                version?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unauthorized`: The access token is missing, expired or revoked.
             *     - `link_expired`: The link is too old, or its file is no longer the one for this listener. Read the track again.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `track_processing`: Processing has not finished; wait for `Retry-After` seconds.
             *     - `track_failed`: Processing failed; only the original can be had.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getTrackWaveform: {
        parameters: {
            query?: {
                /** @description As it comes in `stream_url`. */
                grant?: string;
                /** @description The token of a share link. */
                share?: string;
                /** @description An audio version. Unless given, the one that the caller bought, or else the current one. Example: `1` */
                version?: number;
            };
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        waveform: components["schemas"]["WaveformView"];
                    };
                };
            };
            /** @description The range. */
            206: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Content-Range": components["headers"]["Content-Range"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The file still has the ETag in `If-None-Match`. */
            304: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unauthorized`: The access token is missing, expired or revoked.
             *     - `link_expired`: The link is too old, or its file is no longer the one for this listener. Read the track again.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `track_processing`: Processing has not finished; wait for `Retry-After` seconds.
             *     - `track_failed`: Processing failed; only the original can be had.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `range_not_satisfiable`: The range starts past the end of the file. */
            416: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Range": components["headers"]["Content-Range"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getTrackHlsFile: {
        parameters: {
            query?: {
                /** @description As it comes in `stream_url`. */
                grant?: string;
                /** @description The token of a share link. */
                share?: string;
                /** @description An audio version. Unless given, the one that the caller bought, or else the current one. Example: `1` */
                version?: number;
                /** @description As it comes in a track's links. The response is that file or a 401, never another file. */
                file?: string;
            };
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                id: string;
                /** @description The playlists name the other files. */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The range. */
            206: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Content-Range": components["headers"]["Content-Range"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The file still has the ETag in `If-None-Match`. */
            304: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `unauthorized`: The access token is missing, expired or revoked.
             *     - `link_expired`: The link is too old, or its file is no longer the one for this listener. Read the track again.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `range_not_satisfiable`: The range starts past the end of the file. */
            416: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Range": components["headers"]["Content-Range"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listOrders: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                status?: "pending" | "completed" | "failed" | "cancelled" | "refund_pending" | "refunded" | "disputed" | "charged_back";
                /** @description As Hyperswitch adds it to the return URL. Example: `pay_5f0c2d7a91b34e68a1c7d20e9b` */
                payment_id?: string;
                /** @description Only what you bought, or only what you sold. Without it an admin sees every order. */
                role?: "buyer" | "seller";
                /** @description Another name for `role`. */
                as?: "buyer" | "seller";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        orders: components["schemas"]["OrderView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with the same key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OrderInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CheckoutView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `own_product`: The caller sells one of the products.
             *     - `mixed_currencies`: The products are priced in more than one currency.
             *     - `order_too_large`: The total is more than one payment can be.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `email_not_verified`: The caller's address is not verified yet. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: A product is missing or no longer on sale. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `idempotency_key_in_use`: The first request with this Idempotency-Key has not finished; repeat it.
             *     - `already_owned`: The caller holds a licence for one of the products.
             *     - `order_expired`: The order of this Idempotency-Key expired or was cancelled before it had a payment.
             *     - `price_changed`: The total is not `expected_total`.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `idempotency_key_reused`: This Idempotency-Key was first sent with another request. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `payment_provider_error`: The provider did not create the payment; the order has failed. */
            502: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             *     - `payments_unavailable`: No payment provider is set up, or it did not answer.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CheckoutView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    cancelOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        order: components["schemas"]["OrderView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller is one of its sellers. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `order_not_cancellable`: The order is paid. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listLicenses: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        licenses: components["schemas"]["LicenseView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getDownloadUrl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                product_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DownloadView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller holds no active licence for it. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    downloadLicensedFile: {
        parameters: {
            query?: {
                /** @description Example: `1799999999000` */
                expires?: number;
                /** @description Example: `Zm9v` */
                signature?: string;
            };
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "audio/*": Blob;
                };
            };
            /** @description The range. */
            206: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Content-Range": components["headers"]["Content-Range"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The file still has the ETag in `If-None-Match`. */
            304: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    ETag: components["headers"]["ETag"];
                    "Accept-Ranges": components["headers"]["Accept-Ranges"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The link is wrong or has expired, or the licence has ended or is being refunded. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `range_not_satisfiable`: The range starts past the end of the file. */
            416: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Range": components["headers"]["Content-Range"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `taken_down`: An admin has taken this audio down. */
            451: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    refundOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with the same key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RefundInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RefundAnswerView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `refund_already_requested`: A refund of this order is under way.
             *     - `order_not_refundable`: The order is not completed, or has no payment behind it.
             *     - `refund_window_expired`: It is too late for anyone but an admin.
             *     - `refund_amount_exceeded`: It asks for more than remains.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `forbidden`: A stranger, a buyer who names an amount, or a seller who names another's item.
             *     - `refund_needs_approval`: The buyer has downloaded an item, and must make a refund request for it.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `idempotency_key_in_use`: The first request with this Idempotency-Key has not finished; repeat it. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `idempotency_key_reused`: This Idempotency-Key was first sent with another request. */
            422: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `refund_provider_error`: The provider definitely did not make the refund; it can be asked for again. */
            502: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createRefundRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RefundRequestInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CreatedRefundRequestsView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `refund_already_requested`: A refund of this order is under way. Try again when it has settled.
             *     - `order_not_refundable`: The order is not completed, or nothing remains of the items.
             *     - `refund_window_expired`: It is too late to ask.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller is not the buyer. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `refund_request_open`: One of the sellers has an open request for this order.
             *     - `refund_request_declined`: An admin has declined one of the items.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listRefundRequests: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                status?: "open" | "approved" | "declined" | "closed";
                order_id?: string;
                /** @description Only what you asked, or only what you were asked. Without it an admin sees every request. */
                role?: "buyer" | "seller";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        refund_requests: components["schemas"]["RefundRequestView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    approveRefundRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RefundDecisionInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        refund_request: components["schemas"]["RefundRequestView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             *     - `refund_already_requested`: A refund of this order is under way. Try again when it has settled.
             *     - `order_not_refundable`: The order is not completed, or nothing remains of the items.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller is its buyer. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `refund_request_decided`: The request is no longer open. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `refund_provider_error`: The provider definitely did not make the refund; the request is open again. */
            502: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    declineRefundRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RefundDecisionInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        refund_request: components["schemas"]["RefundRequestView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller is its buyer, or its seller after it has gone to the admins. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `refund_request_decided`: The request is no longer open. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getSellerBalance: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BalancesView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller has never been a creator. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listSellerTransfers: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        transfers: components["schemas"]["TransferView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller has never been a creator. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getSellerStatement: {
        parameters: {
            query?: {
                /** @description From this time on. A bare date is midnight UTC. Example: `2027-01-15T09:30:00.000Z` */
                from?: string;
                /** @description Up to, and not including, this time. Example: `2027-01-15T09:30:00.000Z` */
                to?: string;
                /** @description In place of `to`: the last day to include, in UTC. Example: `2027-01-15` */
                through?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": Blob;
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller has never been a creator. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getSellerAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        account: components["schemas"]["SellerAccountView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller has never been a creator. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    startSellerOnboarding: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["OnboardingInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OnboardingView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `email_not_verified`: The caller's address is not verified yet.
             *     - `forbidden`: The caller has never been a creator.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `payout_provider_error`: Stripe refused, or did not answer. */
            502: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             *     - `payouts_unavailable`: Stripe is not set up, or refuses to create accounts for this platform.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getPayoutHold: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        payout_hold: components["schemas"]["PayoutHoldView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: There is no such hold. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    holdPayouts: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PayoutHoldInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        payout_hold: components["schemas"]["PayoutHoldView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    liftPayoutHold: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["LiftPayoutHoldInput"];
            };
        };
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listHeldPayouts: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                seller_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        held_payouts: components["schemas"]["HeldPayoutView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    receiveHyperswitchWebhook: {
        parameters: {
            query?: never;
            header: {
                "X-Webhook-Signature-512": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `invalid_signature`: The signature is missing or wrong. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    receiveStripeWebhook: {
        parameters: {
            query?: never;
            header: {
                "Stripe-Signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `invalid_signature`: The signature is missing or wrong. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listAlerts: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description `open` unless given. */
                status?: "open" | "resolved";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        alerts: components["schemas"]["AlertView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resolveAlert: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResolutionInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        alert: components["schemas"]["AlertView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `alert_outdated`: The alert is resolved already, or the matter has moved on. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    verifyLedger: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BooksReportView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    searchOrders: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                status?: "pending" | "completed" | "failed" | "cancelled" | "refund_pending" | "refunded" | "disputed" | "charged_back";
                /** @description As Hyperswitch adds it to the return URL. Example: `pay_5f0c2d7a91b34e68a1c7d20e9b` */
                payment_id?: string;
                /** @description From this time on. A bare date is midnight UTC. Example: `2027-01-15T09:30:00.000Z` */
                from?: string;
                /** @description Up to, and not including, this time. Example: `2027-01-15T09:30:00.000Z` */
                to?: string;
                /** @description In place of `to`: the last day to include, in UTC. Example: `2027-01-15` */
                through?: string;
                /** @description In any letter case. Example: `buyer@example.com` */
                buyer_email?: string;
                buyer_id?: string;
                seller_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        orders: components["schemas"]["OrderView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUserBalance: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BalancesView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getOrderTimeline: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        timeline: components["schemas"]["TimelineView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    syncOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        order: components["schemas"]["OrderView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `payment_provider_error`: The provider could not be read. */
            502: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listProviderEvents: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                order_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        provider_events: components["schemas"]["ProviderEventView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createAbuseReport: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AbuseReportInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        abuse_report: components["schemas"]["AbuseReportView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The subject is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `already_reported`: The caller has an open report of this subject.
             *     - `not_taken_down`: An appeal's subject is not a taken-down track of the caller's.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds.
             *     - `too_many_reports`: The caller has sent 20 in 24 hours.
             */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listAbuseReports: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description Unless given, `open`. */
                status?: "open" | "resolved";
                category?: "copyright" | "spam" | "harassment" | "impersonation" | "fraud" | "illegal" | "other" | "appeal" | "duplicate_audio";
                subject_type?: "track" | "comment" | "playlist" | "user";
                subject_id?: string;
                owner_id?: string;
                reporter_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        abuse_reports: components["schemas"]["QueuedReportView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resolveAbuseReport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResolveReportInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        abuse_report: components["schemas"]["QueuedReportView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `report_resolved`: It has been decided already. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listTakedowns: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        takedowns: components["schemas"]["TakedownView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    takeDownTrack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TakedownInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        takedown: components["schemas"]["TakedownView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    liftTakedown: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TakedownReasonInput"];
            };
        };
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listWebhookEndpoints: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        webhook_endpoints: components["schemas"]["WebhookEndpointView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateWebhookEndpointInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        webhook_endpoint: components["schemas"]["WebhookEndpointWithSecretView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `email_not_verified`: The caller's address is not verified yet. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `too_many_endpoints`: The account already has 10. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        webhook_endpoint: components["schemas"]["WebhookEndpointView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateWebhookEndpointInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        webhook_endpoint: components["schemas"]["WebhookEndpointView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done; there is no body. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    rotateWebhookSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        webhook_endpoint: components["schemas"]["WebhookEndpointWithSecretView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listWebhookDeliveries: {
        parameters: {
            query?: {
                /** @description 20 unless given. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                status?: "pending" | "succeeded" | "failed";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        deliveries: components["schemas"]["WebhookDeliveryView"][];
                        /**
                         * @description Pass as `cursor` for the next page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resendWebhookDelivery: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                delivery_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        delivery: components["schemas"]["WebhookDeliveryView"];
                    };
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `not_found`: The object is missing, or hidden from the caller. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `endpoint_disabled`: The endpoint has to be enabled first. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `body_too_large`: The body is over the limit. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unsupported_media_type`: The body is not of the type that the route takes. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LivenessView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getLiveness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LivenessView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReadinessView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The database is away or the process is draining; with READINESS_STRICT, also Redis or RabbitMQ. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReadinessView"];
                };
            };
        };
    };
    getStatus: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StatusView"];
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The database is away or the process is draining; with READINESS_STRICT, also Redis or RabbitMQ. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StatusView"];
                };
            };
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: METRICS_TOKEN is set, and the bearer token is missing or differs. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getCpuProfile: {
        parameters: {
            query?: {
                /** @description How long to sample. Unless given, 30 for the CPU and 5 for the heap. */
                seconds?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": Blob;
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `profile_in_progress`: This process is taking another profile. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getHeapProfile: {
        parameters: {
            query?: {
                /** @description How long to sample. Unless given, 30 for the CPU and 5 for the heap. */
                seconds?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    "Veza-Ignored-Parameters": components["headers"]["Veza-Ignored-Parameters"];
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": Blob;
                };
            };
            /**
             * @description - `validation_failed`: A field is missing or wrong; `errors` names it.
             *     - `malformed_request`: The URL or the body cannot be read.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `unauthorized`: The access token is missing, expired or revoked. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `forbidden`: The caller may not do this. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `profile_in_progress`: This process is taking another profile. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `rate_limited`: Too many requests; wait for `Retry-After` seconds. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description - `internal_error`: A fault on our side. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /**
             * @description - `service_unavailable`: A service that the route needs is away; wait for `Retry-After` seconds.
             *     - `handler_timeout`: No answer within HANDLER_TIMEOUT; the request may still take effect.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
